import { expect, test } from 'vitest';
import { alignmentErrorRate, hansards, portuguese } from '../../bench/support/alignment-gold.ts';
import { wordsOfForms } from '../../core/alignment/bitext.ts';
import { formatLinks } from '../../core/alignment/links.ts';
import { givenForms } from '../../core/alignment/screening.ts';
import { alignWhole } from '../../core/alignment/training.ts';
import { readPairs, settleLanguages } from '../../formats/bilingual/read.ts';
import { findSources } from '../../formats/bilingual/sources.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { sharedData } from '../support/shared-data.ts';

test.each([
  ['Portuguese', 16.8, () => portuguese(sharedData('parallel'))],
  ['10,000 pairs of Hansards', 8.3, () => hansards(sharedData('parallel'), 10_000)],
])('the error rate on %s is at most %d', (_, most, load) => {
  const { sources, targets, gold } = load();
  const links = alignWhole([sources, targets].map((texts) => wordsOfForms(givenForms(texts))));
  expect(alignmentErrorRate(formatLinks(links).split('\n'), gold)).toBeLessThanOrEqual(most);
});

test.each([
  ['test-match-stat-en-ca.tmx', ['en', 'ca'], 259, ['Grant Admin Access', "Atorga accés d'administrador"]],
  ['ImportTest2A.tmx', ['en-US', 'fr-CA'], 7, ['The big black cat sleeps.', 'Le gros chat noir dors.']],
  ['file-xliff-BUGS1221.xlf', ['de-DE', 'en-GB'], 7, ['ENTWURF', 'DRAFT']],
  ['coreutils.pt.po.gz', [undefined, 'pt'], 1777, [' (backup: %s)', ' (segurança: %s)']],
])("%s, from other people's software, is read whole", async (name, languages, count, pair) => {
  const [source] = await findSources([
    { file: fileAt(sharedData('parallel', 'formats', name)), options: {} },
  ]);
  expect(await settleLanguages(source, [undefined, undefined])).toEqual(languages);
  const pairs = [];
  for await (const each of readPairs(source, languages)) pairs.push(each);
  expect(pairs).toHaveLength(count);
  expect(pairs).toContainEqual(pair);
});
