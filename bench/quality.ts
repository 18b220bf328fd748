// Prints the tables of docs/quality.md.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { evidenceOf } from '../core/weighting/corpus-evidence.ts';
import { type Evaluation, evaluate } from '../core/weighting/evaluation.ts';
import { Evidence } from '../core/weighting/features/evidence.ts';
import type { RankSettings } from '../core/weighting/rank.ts';
import { MEASURE_NAMES } from '../core/weighting/ranker-names.ts';
import { type TrainedRanker, trainingSetOf, trainRanker } from '../core/weighting/rankers/trained.ts';
import { rankEvidence } from '../core/weighting/survey.ts';
import { fileAt } from '../formats/io/input-file.ts';
import { readTermList } from '../formats/terms/lists/read.ts';
import { loadReference } from '../formats/weighting/references/load.ts';
import { readTaggedCorpus } from '../workers/runners/local/tagged-corpus.ts';
import { termsFoundInReview } from './simulated-review.ts';
import { GOLD_MEMORIES, scoreGlossary } from './support/glossary-gold.ts';
import { ACTER_DOMAINS, ACTER_LANGUAGES, GOLD_TEXTS, scoreTerms } from './support/term-gold.ts';
import { DATA } from './support/workspace.ts';

interface Corpus {
  name: string;
  domain: string;
  evidence: Evidence;
  gold: string[];
  goldWithoutNames: string[];
}

async function load(
  language: string,
  domain: string,
  folder: string,
  goldFile: string,
  fileWithoutNames = 'terms.tsv',
): Promise<Corpus> {
  async function* files() {
    for (const name of readdirSync(join(folder, 'texts')).sort()) yield fileAt(join(folder, 'texts', name));
  }
  const { stream } = await readTaggedCorpus(files(), { name: folder, language, warn: () => {} });
  return {
    name: `${language} ${domain}`,
    domain,
    evidence: evidenceOf(stream, language, await loadReference(language)),
    gold: await readTermList(fileAt(join(folder, goldFile))),
    goldWithoutNames: await readTermList(fileAt(join(folder, fileWithoutNames))),
  };
}

function score({ evidence, gold }: Corpus, settings: Omit<RankSettings, 'reference'> = {}): Evaluation {
  const { terms, cutoff } = rankEvidence(evidence, { ...settings, forms: true });
  return evaluate(
    terms.map(({ term }) => term),
    gold,
    cutoff,
  );
}

function scoreWithoutNames({ evidence, goldWithoutNames }: Corpus): Evaluation {
  const { terms, cutoff } = rankEvidence(evidence, { forms: true, keep: 'cutoff' });
  return evaluate(
    terms.filter(({ isName }) => !isName).map(({ term }) => term),
    goldWithoutNames,
    cutoff,
  );
}

type Line = [label: string, ...values: number[]];

function meanLine(label: string, lines: Line[]): Line {
  const columns = lines[0].slice(1).map((_, i) => lines.map((line) => line[i + 1] as number));
  return [label, ...columns.map((column) => column.reduce((sum, value) => sum + value) / lines.length)];
}

function printTable(title: string, headings: string[], lines: Line[]): void {
  const cell = (value: number, i: number) =>
    value.toFixed(/Kept|Best cut|Gold|Listed/.test(headings[i + 1]) ? 0 : 1);
  const rows = [
    headings,
    headings.map((_, i) => (i === 0 ? '---' : '---:')),
    ...lines.map(([label, ...values]) => [label, ...values.map(cell)]),
  ];
  console.log(`### ${title}\n\n${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`);
}

const HEADINGS = ['Corpus', 'Gold', 'Kept', 'P', 'R', 'F1', 'Best cut', 'Best F1', 'P@100', 'AP'];

function lineOf(label: string, result: Evaluation): Line {
  const { gold, listed, precision, recall, f1, bestCut, bestF1, averagePrecision } = result;
  const percent = (...shares: number[]) => shares.map((share) => 100 * share);
  return [
    label,
    gold,
    listed,
    ...percent(precision, recall, f1),
    bestCut,
    ...percent(bestF1, result.precisionAt(100), averagePrecision),
  ];
}

const acter: Corpus[] = [];
for (const language of ACTER_LANGUAGES) {
  for (const domain of ACTER_DOMAINS)
    acter.push(await load(language, domain, join(DATA, 'acter', language, domain), 'terms_nes.tsv'));
}
const genia = await load('en', 'GENIA', join(DATA, 'genia'), 'terms.tsv');

function printByCorpus(title: string, headings: string[], line: (corpus: Corpus) => Line): void {
  const lines = acter.map(line);
  printTable(title, headings, [...lines, meanLine('**ACTER mean**', lines), line(genia)]);
}

printByCorpus('Default ranker', HEADINGS, (corpus) => lineOf(corpus.name, score(corpus)));

const others: Line[] = [];
for (const [name, read] of Object.entries(GOLD_TEXTS)) {
  if ([...acter, genia].some((corpus) => corpus.name === name)) continue;
  const { gold, kept, precision, recall, f1, first100 } = await scoreTerms(await read());
  others.push([name, gold, kept, precision, recall, f1, first100]);
}
printTable('Other corpora', [...HEADINGS.slice(0, 6), 'P@100'], others);

/** The same tagger and grammar with the weights of English, and then with the language's own. */
const byWeights: Line[] = [];
for (const folder of ['it-waste', 'sl-biomechanics', 'sl-chemistry']) {
  const corpus = await load(
    folder.slice(0, 2),
    folder.slice(3),
    join(DATA, 'terms', folder),
    'terms.txt',
    'terms.txt',
  );
  const { candidateSet } = corpus.evidence;
  const plain = new Evidence({ ...candidateSet, language: { ...candidateSet.language, termStyle: 'plain' } });
  const results = [{ ...corpus, evidence: plain }, corpus].map(scoreWithoutNames);
  byWeights.push([corpus.name, ...results.map(({ f1 }) => 100 * f1)]);
}
printTable('F1 by weights', ['Corpus', 'Common', 'Own'], byWeights);

const glossaries: Line[] = [];
for (const [name, read] of Object.entries(GOLD_MEMORIES)) {
  const { gold, listed, precision, recall, f1, goldForm } = await scoreGlossary(await read());
  glossaries.push([name, gold, listed, precision, recall, f1, goldForm]);
}
printTable('Glossary pairs', ['Memory', 'Gold', 'Listed', 'P', 'R', 'F1', 'Form'], glossaries);

const trainingSets = acter.map(({ evidence, gold }) => {
  const terms = new Set(gold);
  return trainingSetOf(evidence, (form) => terms.has(form));
});
const models = new Map<string, TrainedRanker>();
for (const domain of [...ACTER_DOMAINS, genia.domain])
  models.set(domain, trainRanker(trainingSets.filter((_, i) => acter[i].domain !== domain)));
printByCorpus('Trained on the other domains', HEADINGS, (corpus) =>
  lineOf(corpus.name, score(corpus, { model: models.get(corpus.domain) })),
);

printTable(
  'Other rankers, ACTER mean',
  ['Ranker', ...HEADINGS.slice(1)],
  [
    meanLine(
      'default, names left out of list and gold',
      acter.map((corpus) => lineOf('', scoreWithoutNames(corpus))),
    ),
    ...MEASURE_NAMES.map((ranker) =>
      meanLine(
        ranker,
        acter.map((corpus) => lineOf('', score(corpus, { ranker }))),
      ),
    ),
  ],
);

printByCorpus(
  'Terms found in 500 decisions',
  ['Corpus', 'Static list', 'Re-ranked every 50'],
  ({ name, evidence, gold }) => [
    name,
    termsFoundInReview(evidence, gold, { decisions: 500, rerankEvery: 500 }),
    termsFoundInReview(evidence, gold, { decisions: 500, rerankEvery: 50 }),
  ],
);
