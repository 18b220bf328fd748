import { expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { candidateFinder } from '../../../core/terms/candidates/finder.ts';
import { describeShard } from '../../../core/terms/candidates/shard.ts';
import { candidatesIn } from '../../../core/terms/candidates/table.ts';
import { definiendaIn, definiendumOf } from '../../../core/terms/defining-sentences.ts';
import { sentenceAt, sentenceCount } from '../../../core/text/token-stream.ts';
import { candidatesOfText } from '../../../core/weighting/corpus-evidence.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { readTaggedCorpus } from '../../../workers/runners/local/tagged-corpus.ts';
import { exampleFiles } from '../../support/corpus.ts';
import { streamOfTexts } from '../../support/ranking.ts';

async function formsWith(trait, text, language = 'en', name = 'a.txt') {
  const { stream } = await readTaggedCorpus([fileOf(name, text)], { name, language, warn: () => {} });
  return candidatesIn(candidatesOfText(stream, { language }).tables)
    .filter(({ traits }) => traits[trait] > 0)
    .map(({ form }) => form);
}

// The term that is defined stands in braces.
test.each([
  ['en', 'A {heat pump} (HP) is a machine that moves heat.'],
  ['en', '"{Nominal power}" means the output at full load.'],
  ['en', 'The fluid in the circuit is called the {refrigerant}.'],
  ['en', '{Buffer tank}: a vessel that stores hot water.'],
  ['en', 'The heat pump is running at full speed.'],
  ['en', 'The heat pump is available in three sizes.'],
  ['en', 'This heat pump is a good choice for old houses.'],
  ['en', 'The cover of the pump is not a step for workers.'],
  ['en', 'The result is a lower cost for owners.'],
  ['en', 'Warning: the pump is hot after use.'],
  ['en', 'The handler is called when the pump stops.'],
  ['de', 'Eine {Wärmepumpe} ist eine Maschine zum Heizen von Gebäuden.'],
  ['de', 'Die Flüssigkeit im Kreislauf wird als {Kältemittel} bezeichnet.'],
  ['nl', 'Een {warmtepomp} is een apparaat dat warmte verplaatst.'],
  ['fr', "L'{évaporateur} est un échangeur qui capte la chaleur."],
  ['es', 'Una {bomba de calor} es una máquina que mueve calor.'],
  ['pt', 'A {bomba de calor} é uma máquina que transfere calor.'],
  ['gl', 'A {bomba de calor} é unha máquina que move calor.'],
  ['ca', 'La {bomba de calor} és una màquina que mou calor.'],
  ['it', 'La {pompa di calore} è una macchina che trasferisce calore.'],
  ['ro', '{Compresorul} este o mașină care comprimă gazul.'],
  ['da', 'En {varmepumpe} er en maskine, der flytter varme.'],
  ['no', 'En {varmepumpe} er en maskin som flytter varme.'],
  ['sv', 'En {värmepump} är en maskin som flyttar värme.'],
  ['fi', '{Lämpöpumppu} on laite, joka siirtää lämpöä.'],
  ['el', 'Ο {συμπιεστής} είναι μια μηχανή που συμπιέζει αέρια.'],
  ['cs', '{Tepelné čerpadlo} je zařízení, které přenáší teplo.'],
  ['sk', '{Tepelné čerpadlo} je zariadenie, ktoré prenáša teplo.'],
  ['pl', '{Pompa ciepła} to urządzenie, które przenosi ciepło.'],
  ['sl', '{Toplotna črpalka} je naprava, ki prenaša toploto.'],
  ['hr', '{Toplinska pumpa} je uređaj koji prenosi toplinu.'],
  ['ru', '{Тепловой насос} — это устройство для переноса тепла.'],
  ['uk', '{Тепловий насос} — пристрій для перенесення тепла.'],
  ['id', '{Pompa panas} adalah mesin yang memindahkan panas.'],
  ['tr', '{Isı pompası}, ısıyı taşıyan bir cihazdır.'],
  ['tr', 'Isı pompası, kışın bir saat çalışmaktadır.'],
  ['zh', '{压缩机}是一种提高气体压力的机器。'],
  ['ja', '{圧縮機}とは、気体の圧力を上げる機械である。'],
  ['ko', '{압축기}는 기체의 압력을 높이는 기계를 말한다.'],
])('%s: %s', async (language, marked) => {
  const defined = marked.toLowerCase().match(/(?<=\{).+(?=\})/g) ?? [];
  expect(await formsWith('defined', marked.replace(/[{}]/g, ''), language)).toEqual(defined);
});

test('only the whole phrase of a heading, or of bold type, counts', async () => {
  const text = '# The expansion valve\n\nDrain the **buffer tank** before the heat pump starts.\n';
  expect(await formsWith('inHeading', text, 'en', 'a.md')).toEqual(['expansion valve']);
  expect(await formsWith('keyword', text, 'en', 'a.md')).toEqual(['buffer tank']);
});

test('the sentences that a shard passes over define nothing', async () => {
  const language = languageOf('en');
  const texts = [
    ...Object.values(exampleFiles),
    'The "coil" (a tube) is a part that moves heat. A fan, then, is a pump for air.',
    'Buffer tank: a vessel that stores hot water. The fluid in the circuit is called the refrigerant.',
  ];
  const stream = streamOfTexts(texts, await loadAnalyser('en'));
  const shard = describeShard(stream, language);
  const [find, quickly] = [candidateFinder(shard, {}), definiendaIn(stream, shard.spaces, language)];
  let defined = 0;
  for (let sentence = 0; sentence < sentenceCount(stream); sentence++) {
    const [spans, start] = [find(sentence), stream.sentenceStarts[sentence]];
    const definedBy = (defines) => spans.filter(({ from, to }) => defines?.(from - start, to - start));
    const expected = definedBy(definiendumOf(sentenceAt(stream, sentence), language));
    expect(definedBy(quickly(sentence, spans))).toEqual(expected);
    defined += expected.length;
  }
  expect(defined).toBeGreaterThan(2);
});
