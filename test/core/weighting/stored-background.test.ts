import { expect, test } from 'vitest';
import { evidenceOf } from '../../../core/weighting/corpus-evidence.ts';
import { restoreBackground, storeBackground } from '../../../core/weighting/stored-background.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { loadReference } from '../../../formats/weighting/references/load.ts';
import { pack, unpack } from '../../../storage/codecs/packed.ts';
import { exampleFiles } from '../../support/corpus.ts';
import { streamOfTexts } from '../../support/ranking.ts';

test('another task is told the same of every word as the survey found', async () => {
  const [analyser, reference] = [await loadAnalyser('en'), await loadReference('en')];
  const { candidateSet } = evidenceOf(streamOfTexts(Object.values(exampleFiles), analyser), 'en', reference);
  const { lexicon } = restoreBackground(unpack(pack(storeBackground(candidateSet))), reference);
  const { words } = candidateSet.lexicon;
  expect(words.some(({ parts }) => parts.length > 1)).toBe(true);
  for (const text of [...words.map((word) => word.text), 'pumpings', 'unheard-of'])
    expect(lexicon.word(text)).toEqual(candidateSet.lexicon.word(text));
  expect(lexicon.word('pumps').stem).toBe(lexicon.word('pump').stem);
});

test('packed values outlast the packing of others, large or small', () => {
  const values = [1 << 10, 1 << 23, 1 << 10, 1 << 18].map((length, i) => ({
    text: String(i).repeat(length),
  }));
  expect(values.map((value) => pack(value)).map(unpack)).toEqual(values);
});
