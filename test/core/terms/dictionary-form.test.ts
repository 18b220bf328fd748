import { expect, test } from 'vitest';
import { translationForm } from '../../../core/glossaries/translation-form.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { textOfAnalysis, wordsOfAnalysis } from '../../../core/terms/analysis.ts';
import { dictionaryForm } from '../../../core/terms/dictionary-form/choose.ts';
import { phraseOf } from '../../../core/terms/dictionary-form/citation.ts';
import { variantKeyOf } from '../../../core/terms/variants/keys.ts';
import { analysisOf } from '../../support/analyses.ts';

/** Readings are separated by commas. */
function listed(code, readings, usage = {}) {
  const language = languageOf(code);
  const phrases = readings
    .split(', ')
    .map((text) => phraseOf({ analysis: analysisOf(text), frequency: 1 }, language));
  return textOfAnalysis(
    dictionaryForm(phrases, language, { isAttested: () => true, isPlural: false, ...usage }),
  );
}

test.each([
  ['de', 'hydraulischen/hydraulisch/A Abgleichs/Abgleich/N', 'hydraulischer Abgleich'],
  ['de', 'installierten/installieren/V.Part Paketen/Paket/N.Plur', 'installiertes Paket'],
  [
    'de',
    'seriellen/seriell/A Konsolen/Konsole/N.Plur des//d Rechners/Rechner/N',
    'serielle Konsole des Rechners',
  ],
  ['de', 'Berliner//A Modells/Modell/N', 'Berliner Modell'],
  ['nl', 'grafische/grafisch/A systemen/systeem/N.Plur', 'grafisch systeem'],
  ['nl', 'logische/logisch/A partities/partitie/N.Plur', 'logische partitie'],
  ['sv', 'grafiska/grafisk/A gränssnittet/gränssnitt/N.Def', 'grafiskt gränssnitt'],
  ['sv', 'krypterade/kryptera/V.Part volymen/volym/N.Def', 'krypterad volym'],
  ['da', 'virtuelle/virtuel/A netværket/netværk/N.Def', 'virtuelt netværk'],
  ['no', 'grafiske/grafisk/A systemene/system/N.Def.Plur', 'grafisk system'],
  ['fr', 'réseaux/réseau/N.Plur locaux/local/A', 'réseau local'],
  ['fr', 'pompes/pompe/N.Plur à chaleur//N réversibles/réversible/A', 'pompes à chaleur réversibles'],
  ['es', 'turbinas/turbina/N.Plur eólicas/eólico/A', 'turbina eólica'],
  [
    'pt',
    'sistemas/sistema/N.Plur de arquivos/arquivo/N.Plur virtuais/virtual/A',
    'sistema de arquivos virtuais',
  ],
  ['it', 'isole/isola/N.Plur ecologiche/ecologico/A', 'isola ecologica'],
  ['it', 'rifiuti/rifiuto/N.Plur ingombranti/ingombrante/A', 'rifiuto ingombrante'],
  ['it', 'raccolte/raccolta/N.Plur differenziate/differenziare/V.Part', 'raccolta differenziata'],
  ['ro', 'sistemele/sistem/N.Def.Plur grafice/grafic/A', 'sistem grafic'],
  ['ro', 'partiției/partiție/N.Def logice/logic/A', 'partiție logică'],
  ['ru', 'тепловым/тепловой/A насосом/насос/N.Ins', 'тепловой насос'],
  ['ru', 'временную/временный/A таблицу/таблица/N.Acc', 'временная таблица'],
  ['ru', 'локальной/локальный/A сети/сеть/N.Gen', 'локальная сеть'],
  ['ru', 'вращающихся/вращаться/V.Part колёс/колесо/N.Gen.Plur', 'вращающееся колесо'],
  [
    'ru',
    'системой/система/N.Ins горячего/горячий/A.Gen водоснабжения/водоснабжение/N.Gen',
    'система горячего водоснабжения',
  ],
  ['ru', 'исходных/исходный/A данных/данный/N.Gen.Plur', 'исходные данные'],
  ['uk', 'зовнішньою/зовнішній/A мережею/мережа/N.Ins', 'зовнішня мережа'],
  ['pl', 'pompie/pompa/N.Loc ciepła/ciepło/N.Gen', 'pompa ciepła'],
  [
    'pl',
    'systemem/system/N.Ins operacyjnym/operacyjny/A.Ins komputera/komputer/N.Gen',
    'system operacyjny komputera',
  ],
  [
    'pl',
    'zasobnika/zasobnik/N.Gen.Masc ciepłej/ciepły/A.Gen.Fem wody/woda/N.Gen.Fem',
    'zasobnik ciepłej wody',
  ],
  ['pl', 'wysokiego/wysoki/A napięcia/napięcie/N.Gen', 'wysokie napięcie'],
  ['cs', 'větrnou/větrný/A elektrárnu/elektrárna/N.Acc', 'větrná elektrárna'],
  ['cs', 'solárních/solární/A panelů/panel/N.Gen.Plur', 'solární panel'],
  ['cs', 'Kaplanovu/Kaplanův/A turbínu/turbína/N.Acc', 'Kaplanova turbína'],
  ['cs', 'kyselinu/kyselina/N.Acc sírovou/sírový/A', 'kyselina sírová'],
  ['cs', 'větší/velký/A turbínu/turbína/N.Acc', 'větší turbína'],
  ['cs', 'Jana/Jan/P.Gen Nováka/Novák/P.Gen', 'Jan Novák'],
  ['sk', 'tepelného/tepelný/A čerpadla/čerpadlo/N.Gen', 'tepelné čerpadlo'],
  ['sl', 'kalcijevega/kalcijev/A karbonata/karbonat/N.Gen', 'kalcijev karbonat'],
  ['sl', 'kolčnem/kolčen/A sklepu/sklep/N.Loc', 'kolčni sklep'],
  ['hr', 'toplinske/toplinski/A vodljivosti/vodljivost/N.Gen', 'toplinska vodljivost'],
  ['el', 'λειτουργικού/λειτουργικός/A συστήματος/σύστημα/N.Gen', 'λειτουργικό σύστημα'],
  ['fi', 'graafisessa/graafinen/A käyttöliittymässä/käyttöliittymä/N.Ine', 'graafinen käyttöliittymä'],
  ['fi', 'aktiivisen/aktiivinen/A.Gen solun/solu/N.Gen sisältöä/sisältö/N.Par', 'aktiivisen solun sisältö'],
  ['tr', 'dosya//N sistemlerinde/sistem/N.Loc.Plur', 'dosya sistemi'],
  ['tr', 'ısı//N pompasını/pompa/N.Acc', 'ısı pompası'],
  ['tr', 'sabit//A diski/disk/N.Acc', 'sabit disk'],
  ['tr', 'sekmesine/sek/N.Dat', 'sekme'],
  ['tr', 'hücre//N içeriğini/iç/N.Acc', 'hücre içeriği'],
  ['el', 'αυτόματης/αυτόματος/A διαμέρισης//N.Gen', 'αυτόματη διαμέριση'],
  ['pl', 'formatowania/formatować/N.Gen warunkowego/warunkowy/A', 'formatowanie warunkowe'],
  ['ro', 'firmware-ul//N.Def', 'firmware'],
  ['id', 'berkas-berkas/berkas/N konfigurasi//N', 'berkas konfigurasi'],
  ['id', 'pengaturannya/atur/N', 'pengaturan'],
])('%s: %s is listed as "%s"', (code, readings, expected) => {
  expect(listed(code, readings)).toBe(expected);
});

test('one wrong lemma is outvoted', () => {
  expect(listed('ru', 'сервера//N, сервером/сервер/N.Ins, серверы/сервер/N.Plur, сервер//N')).toBe('сервер');
});

test('a plural stays where nothing supports its lemma, or where it is the term', () => {
  expect(listed('en', 'kubernetes/kubernete/N.Plur', { isAttested: () => false })).toBe('kubernetes');
  expect(listed('de', 'technischen/technisch/A Daten/Datum/N.Plur', { isPlural: true })).toBe(
    'technische Daten',
  );
  expect(listed('ru', 'прав/право/N.Gen.Plur, права/право/N.Nom.Plur', { isPlural: true })).toBe('права');
});

test('analyses stored without features are still read', () => {
  expect(wordsOfAnalysis('heat\t\tNOUN\tNN\n pumps\tpump\tNOUN\t')).toEqual([
    { form: 'heat', lemma: 'heat', upos: 'NOUN', tag: 'NN', feats: '' },
    { form: 'pumps', lemma: 'pump', upos: 'NOUN', tag: '', feats: '' },
  ]);
});

test.each([
  ['it', 'macchina//N da caffè//N', 'macchina//N di caffè//N', false],
  ['it', 'pompa//N di calore//N', 'pompe/pompa/N del calore//N', true],
  ['pl', 'pompa//N do wody/woda/N', 'pompa//N wody/woda/N', false],
  ['de', 'installiertes/installiert/A Paket//N', 'installierten/installieren/V Pakete/Paket/N', true],
  ['tr', 'ISI//N İLETİMİ/iletim/N', 'ısı//N iletimi/iletim/N', true],
])('%s: whether %s and %s are one term', (code, first, second, areOne) => {
  const keyOf = (text) => variantKeyOf(languageOf(code))(wordsOfAnalysis(analysisOf(text)));
  expect(keyOf(first) === keyOf(second)).toBe(areOne);
});

test.each([
  ['de', 'Ebenen/Ebene/N.Plur 5 0 5, Ebene//N 2 2 0, EBENE/Ebene/N 3 3 0', 'Ebene'],
  ['ru', 'Сервера/сервер/N.Gen 9 9 0', 'сервер'],
  ['es', 'Máscara/máscara/N 4 4 1', 'máscara'],
  ['fr', 'Internet//P 4 4 3', 'Internet'],
  ['fr', 'excréments/excrément/N.Plur 4 4 4', 'excréments'],
  ['fr', 'symptômes/symptôme/N.Plur 40 0 40', 'symptôme'],
  ['fr', 'germes/germe/N.Plur 15 1 15', 'germe'],
  ['es', 'infectadas/infectar/V.Part 5 5 5, infectados/infectar/V.Part 3 3 3', 'infectado'],
  ['ru', 'ОЗУ//N 4 4 0', 'ОЗУ'],
])('%s: a translation met as %s is shown as "%s"', (code, text, expected) => {
  const readings = text.split(', ').map((reading) => {
    const [word, ...counts] = reading.split(' ');
    const [frequency, ofHeadword, midSentence] = counts.map(Number);
    return {
      analysis: analysisOf(word),
      frequency,
      ofHeadword,
      ofOtherForms: frequency - ofHeadword,
      midSentence,
    };
  });
  const target = { language: languageOf(code), isKnown: () => true };
  expect(translationForm(readings, { partOfSpeech: 'NOUN' }, target)).toBe(expected);
});
