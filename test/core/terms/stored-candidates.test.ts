import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { mergeCandidates } from '../../../core/terms/candidates/merge.ts';
import { joinParts } from '../../../core/terms/candidates/part.ts';
import { candidatesIn, frequencyHistogram, groupsIn, tableOf } from '../../../core/terms/candidates/table.ts';
import { textListOf, textsInAny } from '../../../core/terms/text-list.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { decodePartition, encodePartition } from '../../../storage/codecs/candidates.ts';
import { pack, unpack } from '../../../storage/codecs/packed.ts';
import { drawnCorpus } from '../../support/corpus.ts';
import { streamOfTexts } from '../../support/ranking.ts';

const analyser = await loadAnalyser('en');
const partOf = (texts, id) =>
  collectCandidates(streamOfTexts(texts, analyser), { id, splitText: null }, { language: 'en' }, 1)[0];
const first = partOf(Object.values(drawnCorpus(new Array(30).fill(8))), 1);
const listed = (tables) => candidatesIn(tables).sort((a, b) => (a.form < b.form ? -1 : 1));

test('candidates survive being stored, with short and long lists of texts', () => {
  const { partition } = mergeCandidates(joinParts([first]));
  const { tables } = decodePartition(unpack(pack(encodePartition(partition), { compress: true })));
  expect(listed([tableOf(groupsIn(tables))])).toEqual(listed(partition.tables));
  expect(listed(tables).find(({ form }) => form === 'heat').texts.length).toBeGreaterThan(20);
});

test('summing only the routes that added text has gives what summing all does', () => {
  const added = joinParts([
    partOf(['Two Heat Pumps share one defrost sensor (DS).', 'A heat-pump hums.'], 2),
  ]);
  const [earlier] = mergeCandidates(joinParts([first])).partition.tables;
  const update = mergeCandidates(
    joinParts([first, added], { routes: new Set(added.readings.routes) }),
  ).partition;
  const fresh = mergeCandidates(joinParts([first, added])).partition;
  expect(listed([...update.tables, earlier])).toEqual(listed(fresh.tables));
  expect(frequencyHistogram([...update.tables, earlier])).toEqual(frequencyHistogram(fresh.tables));
  expect(update.vocabulary).toEqual(fresh.vocabulary);
  expect(listed(update.tables).length).toBeLessThan(listed(fresh.tables).length / 10);
});

test('the first version of a partition opens, without the traits that came later', () => {
  const traits = Array.from({ length: 18 }, (_, i) => i + 1);
  const numbers = Uint32Array.from([2, 1, 0, 2, 1, 2, 2, ...traits, 1, 0, 3, 7, 8, 3]);
  const strings = ['pump', 'pump\t\tNOUN\t', '', ''].join('\0');
  expect(
    candidatesIn(decodePartition({ version: 1, language: 'en', strings, numbers }).tables),
  ).toMatchObject([
    {
      traits: { maximal: 1, inForeignText: 18, inHeading: 0, defined: 0 },
      texts: textListOf([0]),
      examples: [7, 8, 3],
    },
  ]);
});

test('lists of texts count their union, however far apart the texts are', () => {
  const texts = fc.uniqueArray(fc.oneof(fc.nat(200), fc.nat(2 ** 31 - 1)));
  const property = fc.property(fc.array(texts), (lists) => {
    const encoded = lists.map((list) => textListOf(list.toSorted((a, b) => a - b)));
    expect(textsInAny(encoded)).toBe(new Set(lists.flat()).size);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
