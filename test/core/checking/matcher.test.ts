import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TermMatcher } from '../../../core/matching/matcher.ts';
import { loadMorphology } from '../../../formats/tagging/models/morphology.ts';

async function found(language, term, text) {
  const matcher = new TermMatcher([{ text: term }], await loadMorphology(language));
  return matcher.find(matcher.passage(text)).map(({ start, end }) => text.slice(start, end));
}

/** A term, its forms, and words that only look like it. Each language has a made-up word or a rare one too. */
test.each([
  ['en', 'battery', 'batteries', 'batter batteryless'],
  ['en', 'pump', 'pumps', 'pumpkin pumpernickel'],
  ['de', 'Pumpe', 'Pumpen Wärmepumpen Pumpengehäuse', 'Pumpernickel'],
  ['de', 'Zündkerzenstecker', 'Zündkerzensteckers Zündkerzensteckern', 'Zündkerzensteckdose'],
  ['de', 'Schlauch', 'Schläuche Schläuchen Gartenschlauchs', 'schlau'],
  ['de', 'Freund', 'Freunde Freundeskreis', 'Freundschaft freundlich'],
  ['nl', 'kraan', 'kranen waterkranen', 'krant'],
  ['fr', 'journal', 'journaux', 'journaliste journalier'],
  ['es', 'caso', 'casos', 'casa casona'],
  ['es', 'examen', 'exámenes', 'examinador'],
  ['pt', 'botão', 'botões', 'bota'],
  ['it', 'banco', 'banchi', 'bancario bancone'],
  ['it', 'filtro', 'filtri', 'filtraggio filtrazione'],
  ['ru', 'насос', 'насоса насосами насосе', 'насосный насосчик'],
  ['ru', 'бутявка', 'бутявки бутявкой бутявок', 'бутявочный'],
  ['uk', 'ніж', 'ножа ножем', 'ніжний'],
  ['pl', 'zawór', 'zaworu zaworze zaworami', 'zaworowy'],
  ['pl', 'pompa', 'pompy pomp pompie pompą', 'pompka pompowanie'],
  ['cs', 'řetězec', 'řetězce řetězcem řetězců', 'řetězový'],
  ['sk', 'článok', 'článku článkami', 'článkový'],
  ['sl', 'črpalka', 'črpalke črpalkami črpalk', 'črpališče'],
  ['hr', 'podatak', 'podatka podacima', 'podatkovni'],
  ['ro', 'pompă', 'pompa pompei pompelor', 'pompier'],
  ['el', 'πρόβλημα', 'προβλήματος προβλημάτων', 'προβληματικός'],
  ['sv', 'pump', 'pumpen pumparnas värmepumpar', 'pumpning'],
  ['da', 'cykel', 'cyklen cyklerne', 'cyklist'],
  ['no', 'ventil', 'ventilen ventilene sikkerhetsventiler', 'ventilasjon'],
  ['fi', 'pumppu', 'pumpun pumppuja pumpuissa pumppummekin lämpöpumpulla', 'pumpuli pumppaus'],
  ['fi', 'laite', 'laitteen laitetta laitteiden', 'laitos laitteisto'],
  ['tr', 'kapak', 'kapağı kapaklarımızdan', 'kapakçık kapalı'],
  ['id', 'pompa', 'pompanya', 'pompaan'],
  ['ko', '펌프', '펌프를 펌프에서는 펌프들이', '펌프질'],
])('%s: %s', async (language, term, forms, others) => {
  for (const form of forms.split(' ')) expect(await found(language, term, form), form).toHaveLength(1);
  for (const other of others.split(' ')) expect(await found(language, term, other), other).toEqual([]);
});

test.each([
  ['de', 'Wärmepumpe', 'Öffnen Sie das Wärmepumpengehäuse.', 'Wärmepumpen'],
  ['de', 'Wärmepumpe', 'Die Wärme-Pumpen laufen.', 'Wärme-Pumpen'],
  ['de', 'Vorlauf', 'Vor- und Rücklauf sind isoliert.', 'Vor'],
  ['de', 'Wärmeverteilung', 'Wärmeerzeugung und -verteilung', 'verteilung'],
  ['de', 'elektrische Leitung', 'mit den elektrischen Leitungen', 'elektrischen Leitungen'],
  ['en', 'heating system', 'Check the heating and cooling systems.', 'heating and cooling systems'],
  ['fr', 'pompe à chaleur', 'Les pompes réversibles à chaleur sont chères.', 'pompes réversibles à chaleur'],
  ['fr', "réservoir d'eau", "Videz le réservoir de l'eau.", "réservoir de l'eau"],
  ['es', 'bomba de calor', 'Una bomba eléctrica de calor.', 'bomba eléctrica de calor'],
  ['ru', 'тепловая энергия', 'расход тепловой энергии', 'тепловой энергии'],
  ['pl', 'pompa ciepła', 'Serwis pomp ciepła.', 'pomp ciepła'],
  ['zh', '热泵', '这台热泵坏了。', '热泵'],
  ['ja', '削除する', 'ファイルを削除します。', '削除'],
  ['en', 'C++', 'C and C++ differ.', 'C++'],
])('%s: "%s" in "%s"', async (language, term, text, expected) => {
  expect(await found(language, term, text)).toEqual([expected]);
});

test.each([
  ['en', 'heat pump', 'Avoid heat. Pumps fail.'],
  ['en', 'heat pump', 'The heat damages the pump.'],
  ['fr', 'pompe à chaleur', 'La pompe ne résiste pas à la chaleur.'],
  ['ja', 'ポン', 'ポンプを止める。'],
])('%s: no "%s" in "%s"', async (language, term, text) => {
  expect(await found(language, term, text)).toEqual([]);
});

test('a term is found as it is written, whatever stands round it', async () => {
  const morphology = await loadMorphology('de');
  const word = fc.string({ unit: fc.constantFrom(...'aenrsßüΣ𝛼7'), minLength: 1, maxLength: 8 });
  const term = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));
  const property = fc.property(fc.string({ unit: 'binary' }), term, fc.string(), (before, text, after) => {
    const matcher = new TermMatcher([{ text }], morphology);
    const start = before.length + 1;
    expect(matcher.find(matcher.passage(`${before} ${text} ${after}`))).toContainEqual(
      expect.objectContaining({ start, end: start + text.length }),
    );
  });
  fc.assert(property, { seed: 18, numRuns: 300 });
});
