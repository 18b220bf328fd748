import { expect, test } from 'vitest';
import { candidatesOf } from '../../../core/weighting/extract.ts';
import { readSmallCorpus } from '../../../formats/documents/small-corpus.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { decodePartition, encodePartition } from '../../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../../storage/codecs/packed.ts';
import { drawnCorpus } from '../../support/corpus.ts';

test('candidates survive being stored, with short and long lists of texts', async () => {
  const files = Object.entries(drawnCorpus(new Array(30).fill(8))).map(([name, text]) => fileOf(name, text));
  const { stream } = await readSmallCorpus(files, { name: 'drawn', language: 'en', warn: () => {} });
  const { partition } = candidatesOf([stream], { language: 'en' });
  const { candidates } = decodePartition(unpack(pack(encodePartition(partition), { compress: true })));
  expect(candidates.map((each) => ({ ...each, texts: [...each.texts] }))).toEqual(partition.candidates);
  expect(candidates.find(({ form }) => form === 'heat').texts.length).toBeGreaterThan(20);
});
