import { expect, test } from 'vitest';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { mergeCandidates } from '../../../core/terms/candidates/merge.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { decodePartition, encodePartition } from '../../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../../storage/codecs/packed.ts';
import { readTaggedCorpus } from '../../../workers/runners/local/tagged-corpus.ts';
import { drawnCorpus } from '../../support/corpus.ts';

test('candidates survive being stored, with short and long lists of texts', async () => {
  const files = Object.entries(drawnCorpus(new Array(30).fill(8))).map(([name, text]) => fileOf(name, text));
  const { stream } = await readTaggedCorpus(files, { name: 'drawn', language: 'en', warn: () => {} });
  const { partition } = mergeCandidates(
    collectCandidates(stream, { id: 0, splitText: null }, { language: 'en' }, 1),
  );
  const { candidates } = decodePartition(unpack(pack(encodePartition(partition), { compress: true })));
  expect(candidates.map((each) => ({ ...each, texts: [...each.texts] }))).toEqual(partition.candidates);
  expect(candidates.find(({ form }) => form === 'heat').texts.length).toBeGreaterThan(20);
});

test('the first version of a partition opens, without the traits that came later', () => {
  const traits = Array.from({ length: 18 }, (_, i) => i + 1);
  const numbers = Uint32Array.from([2, 1, 0, 2, 1, 2, 2, ...traits, 1, 0, 3, 7, 8, 3]);
  const strings = ['pump', 'pump\t\tNOUN', '', ''].join('\0');
  expect(decodePartition({ version: 1, language: 'en', strings, numbers }).candidates).toMatchObject([
    { traits: { maximal: 1, inForeignText: 18, inHeading: 0, defined: 0 }, texts: [0], examples: [7, 8, 3] },
  ]);
});
