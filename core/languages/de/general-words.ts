import { words } from '../../text/word-list.ts';
import { WESTERN_ENDING } from '../families.ts';
import type { GeneralWords } from '../language.ts';

export const GENERAL_WORDS: GeneralWords = {
  nouns:
    words(`abbildung abb. abschnitt absatz allgemeinen alternative analyse änderung anfang anforderung angabe anhang anmerkung
    ansatz anteil antwort anwendung anzahl art artikel aspekt aufgabe ausnahme auswahl auswirkung autor basis bedeutung
    bedingung begriff beispiel beitrag bereich bericht beschreibung bewertung bezug bild datum daten definition detail ding
    diskussion dokument eigenschaft einfluss einführung einleitung element ende entwicklung erfahrung erfolg ergebnis
    erklärung faktor fall fälle folge form frage funktion grund gründe grundlage gruppe hälfte hilfe hinweis idee
    information inhalt jahr kapitel kategorie kombination konzept kriterium lage leser linie liste literatur lösung mal
    maßnahme menge methode minute möglichkeit moment monat nachteil name nummer option person plan praxis prinzip problem
    projekt prozent prozess punkt qualität quelle rahmen regel reihe rest rolle sache schritt seite sicht sinn situation
    stelle studie stunde tabelle tag teil text thema typ übersicht überblick umfang umstand unterschied untersuchung
    ursache verbesserung verfahren vergleich version verwendung voraussetzung vorschlag vorteil weg weise welt wert woche
    wort zahl zeit zeitpunkt ziel zukunft zusammenfassung zusammenhang zweck januar februar märz april mai juni juli august
    september oktober november dezember montag dienstag mittwoch donnerstag freitag samstag sonntag`),
  modifiers:
    words(`ähnlich aktuell allgemein alt ander bekannt beliebig besonder besser best bestehend bestimmt bisherig deutlich
    dritt eigen eigentlich einfach einzeln einzig entsprechend erforderlich erheblich erst falsch folgend ganz geeignet
    genannt genau gering gesamt gewiss gewünscht gleich groß größer größt grundlegend gut häufig heutig hoch hoh höher
    interessant jeweilig klar klein komplett konkret kurz letzt möglich nächst neu niedrig normal nötig notwendig nützlich
    obig optimal richtig schlecht schwierig sogenannt speziell stark typisch üblich unterschiedlich ursprünglich
    verfügbar verschieden verwendet vollständig vorhanden vorliegend weiter wesentlich wichtig wichtigst zahlreich
    zusätzlich zweit`),
  ending: WESTERN_ENDING,
};
