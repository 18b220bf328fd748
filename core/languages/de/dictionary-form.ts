import { words } from '../../text/word-list.ts';
import { byDeclension, endingIn, type GenderTable, genderIn } from '../agreement.ts';
import type { DictionaryFormRules } from '../language.ts';

export const MODIFIER_ENDING = /e[mnrs]?$/;

/** A compound has the gender of its last part, so these are the common heads that the suffixes below get wrong or miss. */
const HEADS: GenderTable = [
  [
    endingIn(`sprung schwung name buchstabe kunde gedanke wille experte kollege zeuge käse bereich abgleich
      vergleich ausgleich strich kuchen rechen drachen knochen moment reichtum irrtum monat automat apparat kandidat
      senat salat spagat ^ort standort speicherort wohnort export import transport support report ^port sport
      wert verkehr kopf knopf topf text index modus status typ server client pfad punkt satz platz schutz fall
      raum baum strom druck block stock zweck blick klick trick weg tag trag schlag zug gang fang hang ring
      griff stoff lauf kauf ruf wurf bau stand grund hund rand fluss schluss prozess kreis preis weis schritt schnitt
      dienst test verlust rest halt takt markt effekt aspekt konflikt bericht befehl kanal anteil vorteil nachteil bestandteil
      schlüssel artikel titel hebel winkel wechsel kessel deckel sockel spiegel zettel handel mangel kernel
      plan kern schirm begriff betrieb antrieb trieb bedarf verbrauch versuch bruch tausch wunsch tisch code
      rahmen schaden boden faden kasten wagen laden haken bogen balken kolben streifen schatten posten knoten
      grad draht stab stift stil termin gewinn beginn sinn ton lohn zins umsatz kurs puls rang bus zyklus verband start see tee kaffee service tanz
      schnee ^rat vorrat stein bund park tunnel kampf hof erfolg sitz standard wind film spruch brief fuß turm garten ofen`),
    'Masc',
  ],
  [
    endingIn(`system programm gramm problem schema thema klima komma gerät modul modell ventil profil protokoll paket
      netz gesetz werk zeug feld bild schild geld wort blatt buch fach dach loch land band rad glied lied
      fenster muster register wasser zimmer lager ^messer futter pulver opfer ^alter wetter
      kabel mittel kapitel siegel pixel label signal material potenzial potential terminal portal merkmal kapital personal
      format zertifikat aggregat resultat substrat objekt projekt konzept rezept produkt skript attribut institut layout
      symbol ziel spiel teil öl gas glas haus gehäuse gebäude getriebe gewinde gewebe ende interface image update upgrade
      gewicht licht recht gericht gesicht gebiet angebot verbot jahr rohr paar formular ^tor labor papier tier
      verfahren verhalten unternehmen wesen leben vermögen volumen eisen becken kissen lernen menü konto büro auto foto video
      risiko niveau maß stück blut holz salz metall intervall detail kriterium team tool login backup limit bit byte
      prozent feuer gelände auge silber center interesse ufer theater schloss design telefon herz kreuz schiff boot prinzip
      geschäft gespräch bein kupfer`),
    'Neut',
  ],
  [
    endingIn(`zahl wahl zeit arbeit art fahrt schrift kraft luft last sicht schicht pflicht nachricht antwort form norm
      regel formel klausel kugel nadel wurzel tafel gabel schachtel nummer dauer mauer steuer ziffer klammer kammer feder
      faser schulter uhr spur tür gebühr gefahr fuhr bank hand wand stadt welt macht haut maus bahn
      kenntnis erlaubnis befugnis basis praxis person instanz firma kamera bibliothek mail shell saison
      mutter tochter schwester sekunde urkunde legende blende wende spende`),
    'Fem',
  ],
];

const SUFFIXES: GenderTable = [
  [endingIn('ung heit keit schaft ion tät ik ie ei [ae]nz ur kunft e [lr]erin'), 'Fem'],
  [endingIn('en eln ern lein ment um nis ma ing ett o'), 'Neut'],
  [endingIn('er or ling ismus us ant ent ist eur är'), 'Masc'],
];

/** Before a noun in the singular, no other gender has these. */
const STRONG_ENDINGS: GenderTable = [[/es$/, 'Neut']];

const declined = byDeclension([[MODIFIER_ENDING, 'er e es e']]);

export const dictionaryForm: Partial<DictionaryFormRules> = {
  genderOf: ({ form, lemma }, modifiers) =>
    genderIn([...HEADS, ...SUFFIXES], lemma) ??
    (form === lemma ? genderIn(STRONG_ENDINGS, modifiers[0].form) : undefined),
  // The lemma of an adjective that is never declined, as in "Berliner Modell", is its form.
  modifier: (word, gender) =>
    word.form === word.lemma && word.form.endsWith('er') ? word.form : declined(word, gender),
  plurals: words('daten kosten leute eltern ferien finanzen'),
};
