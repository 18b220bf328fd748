// The speed of "termloom check", and of matching a sentence: npm run bench:check-speed [-- LANGUAGE…]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EntryMatcher } from '../core/checking/matches.ts';
import { randomNumbers } from '../core/tagging/training/random.ts';
import { packagePath } from '../formats/io/package-path.ts';
import { loadMorphology } from '../formats/tagging/models/morphology.ts';
import { describeCost, measure, percentile } from './support/measure.ts';
import { readSplits, SPLITS } from './support/treebanks.ts';

const SEGMENTS = 100_000;
const ENTRIES = { check: 10_000, matches: 100_000 };
const SHARE_OF_FAULTS = 0.05;

const random = randomNumbers();
const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)];

/** A treebank's sentences, and distinct terms of two of its nouns. */
async function material(language: string): Promise<{ sentences: string[]; terms: string[] }> {
  const { training = [], test = [] } = SPLITS.get(language) ?? {};
  const treebank = await readSplits(language, [...training, ...test]);
  const lemmas = treebank
    .flat()
    .flatMap(({ words: [{ upos, lemma }] }) => (upos === 'NOUN' ? lemma.replaceAll('#', '') : []));
  const nouns = [...new Set(lemmas)].filter((lemma) => /^\p{L}{3,}$/u.test(lemma));
  const terms = new Set<string>();
  while (terms.size < ENTRIES.matches) terms.add(`${pick(nouns)} ${pick(nouns)}`);
  const sentences = treebank.map((tokens) =>
    tokens.map(({ form, spaceAfter }) => form + (spaceAfter ? ' ' : '')).join(''),
  );
  return { sentences, terms: [...terms] };
}

const english = await material('en');
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
for (const language of process.argv.length > 2 ? process.argv.slice(2) : ['de', 'ru', 'fi']) {
  const { sentences, terms } = await material(language);
  const rows = terms.slice(0, ENTRIES.check).map((term, i) => `${english.terms[i]}\t${term}\n`);
  const segments = Array.from({ length: SEGMENTS }, () => {
    const entry = Math.floor(random() * ENTRIES.check);
    const used = random() < SHARE_OF_FAULTS ? pick(terms) : terms[entry];
    return `${english.terms[entry]}: ${pick(english.sentences)} ||| ${used}: ${pick(sentences)}\n`;
  });
  const [termFile, text, out] = ['terms.tsv', 'text.txt', 'out.tsv'].map((name) => join(folder, name));
  writeFileSync(termFile, `en\t${language}\n${rows.join('')}`);
  writeFileSync(text, segments.join(''));
  const command = [
    process.execPath,
    packagePath('bin', 'termloom.js'),
    'check',
    text,
    '--terms',
    termFile,
    '--out',
    out,
  ];
  const cost = await measure([...command, '--source', 'en', '--target', language], { status: 3 });
  console.log(`check, en → ${language}: ${describeCost(cost)}`);

  const entries = terms.map((term) => ({ sections: [{ language, terms: [{ text: term }] }] }));
  const matcher = new EntryMatcher(entries, language, await loadMorphology(language));
  const milliseconds = sentences.slice(0, 1000).map((sentence) => {
    const before = process.cpuUsage();
    matcher.match(`${pick(terms)}: ${sentence}`);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  console.log(`matches, ${language}: p95 ${percentile(milliseconds, 0.95).toFixed(1)} CPU ms`);
}
rmSync(folder, { recursive: true });
