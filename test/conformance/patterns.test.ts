import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { countMatches, MatchTotals } from '../../core/patterns/counts.ts';
import { PatternMatcher } from '../../core/patterns/matcher.ts';
import { parsePattern } from '../../core/patterns/syntax.ts';
import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { readNafDocument } from '../../formats/documents/naf.ts';
import { parsePatternFile } from '../../formats/patterns/read.ts';
import { sharedData } from '../support/shared-data.ts';
import { readPassages } from '../support/tagged-text.ts';

const text = (...path) => readFileSync(sharedData('naf', ...path), 'utf8');
const samples = ['naf', 'kaf', 'made'].flatMap((folder) =>
  readdirSync(sharedData('naf', folder)).map((name) => ({ folder, name })),
);

function read(start) {
  const { folder, name } = samples.find((sample) => sample.name.startsWith(start));
  return readPassages(readNafDocument, name, text(folder, name));
}

function matches(sentences, pattern) {
  const stream = new TokenStreamBuilder().add(1, 0, sentences).build();
  return new MatchTotals().add(countMatches(stream, new PatternMatcher(pattern))).ranked();
}

const lines = (counts) => counts.map(({ frequency, text }) => `${frequency} ${text}`);

// The original never sees a sentence's last token.
const asTheOriginalSees = (sentences) => sentences.map((sentence) => sentence.slice(0, -1));

describe('terminology_extractor', () => {
  const expected = readdirSync(sharedData('naf', 'expected')).filter((name) => name.endsWith('.txt'));

  it.each(expected)('gives %s', async (name) => {
    const [input, patterns] = name.split('.');
    const { sentences } = await read(`${input}.`);
    const found = matches(
      asTheOriginalSees(sentences),
      parsePatternFile(text('patterns', `${patterns}.xml`)),
    );
    expect(`${lines(found).join('\n')}\n`).toBe(text('expected', name));
  });

  it('finds the match that ends a sentence, which the original loses', async () => {
    const { sentences } = await read('training.');
    const found = matches(sentences, parsePatternFile(text('patterns', 'training_course_patterns.xml')));
    expect(lines(found)).toContain('1 training course for farmers');
  });

  const rows = text('expected', 'ngram-counts.tsv').trim().split('\n').slice(1);
  it.each(rows.map((row) => row.split('\t')))('sees as many n-grams in %s', async (name, ...counts) => {
    const sentences = asTheOriginalSees((await read(name)).sentences);
    const total = (n) =>
      matches(sentences, parsePattern(`_{${n}}`)).reduce((sum, one) => sum + one.frequency, 0);
    expect(counts.map((_, i) => total(i + 1))).toEqual(counts.map(Number));
  });
});

describe('every KAF and NAF sample', () => {
  it.each(samples)('$name gives tagged nouns, or text to tag', async ({ name }) => {
    const { passages, sentences } = await read(name);
    if (/tokens-only|no-pos/.test(name)) expect(passages.map(({ kind }) => kind)).toEqual(['text']);
    else expect(matches(sentences, parsePattern('NOUN')).length).toBeGreaterThan(0);
  });
});
