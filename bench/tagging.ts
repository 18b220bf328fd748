// Accuracy of the taggers on text that they never saw: npm run bench:tagging [-- [--speed] LANGUAGE…]
// It records each language's figures for `termloom languages`.
import { parseArgs } from 'node:util';
import { type Accuracy, measureAccuracy } from '../core/tagging/training/accuracy.ts';
import { loadAnalyser, taggerOf } from '../formats/tagging/models/analyser.ts';
import { readQuality, recordQuality } from '../formats/tagging/models/quality.ts';
import { trainAsShipped } from './support/recipe.ts';
import { dividedTest, readSplits, SPLITS } from './support/treebanks.ts';
import { SPEED_HEADING, speedRows } from './tagging/speed.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { speed: { type: 'boolean' } },
});
const chosen = [...SPLITS].filter(([language]) => positionals.length === 0 || positionals.includes(language));

const percent = (share: number) => (100 * share).toFixed(1);
const treebanksOf = (splits: readonly string[]) => [...new Set(splits.map((split) => split.split('-')[0]))];
const printRow = (row: string[]) => console.log(`| ${row.join(' | ')} |`);

function printHeading(heading: string[]): void {
  for (const row of [heading, heading.map(() => '---')]) printRow(row);
}

async function report(
  language: string,
  scoredOn: string,
  accuracy: Accuracy,
  recased: Accuracy[],
): Promise<void> {
  const [upos, lemmas] = [accuracy.upos, accuracy.nominalLemmas].map(percent);
  printRow([
    language,
    scoredOn,
    accuracy.words.toLocaleString('en'),
    upos,
    lemmas,
    ...recased.map((each) => percent(each.upos)),
  ]);
  await recordQuality(language, { upos: Number(upos), lemmas: Number(lemmas), scoredOn });
}

async function printAccuracy(): Promise<void> {
  printHeading([
    'Language',
    'Scored on',
    'Words',
    'UPOS',
    'Lemmas',
    'UPOS, lower-cased',
    'UPOS, upper-cased',
  ]);
  for (const [language, splits] of chosen) {
    const { training, test, isScarce } = splits;
    const names = treebanksOf(test).join(' and ');
    const { learned, unseen } = await dividedTest(language, splits);
    const hasOther =
      isScarce &&
      training.length > 0 &&
      !treebanksOf(test).some((name) => treebanksOf(training).includes(name));
    const shipped = await loadAnalyser(language);
    // The shipped model has learned most of the other treebank, so a model trained without it stands in.
    const [tagger, text, scoredOn] = hasOther
      ? [
          taggerOf((await trainAsShipped(language, await readSplits(language, training))).model),
          [...learned, ...unseen],
          `${names}, another treebank`,
        ]
      : [shipped.withRoots ?? shipped, unseen, `${names}, ${isScarce ? 'held-out end' : 'test split'}`];
    const recased = [(form: string) => form.toLowerCase(), (form: string) => form.toUpperCase()];
    await report(
      language,
      scoredOn,
      measureAccuracy(tagger, text),
      recased.map((respell) => measureAccuracy(tagger, unseen, respell)),
    );
  }
  const recorded = Object.values(await readQuality()).flatMap((quality) => quality ?? []);
  const mean = (key: 'upos' | 'lemmas') =>
    (recorded.reduce((sum, each) => sum + each[key], 0) / recorded.length).toFixed(1);
  console.log(`\nMean of ${recorded.length} languages: UPOS ${mean('upos')}, lemmas ${mean('lemmas')}`);
}

if (values.speed) {
  printHeading(SPEED_HEADING);
  for (const row of await speedRows(chosen)) printRow(row);
} else {
  await printAccuracy();
}
