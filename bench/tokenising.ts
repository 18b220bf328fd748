// Token and sentence F1 against the treebanks' own text, and how often its language is told: npm run bench:tokenising
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { detectLanguage } from '../core/languages/detect.ts';
import { passageLanguage } from '../core/languages/passage-language.ts';
import type { TreebankSentence } from '../core/tagging/training/examples.ts';
import { primaryLanguage } from '../core/text/language-code.ts';
import { normaliseLine } from '../core/text/normalise.ts';
import { splitSentences } from '../core/text/sentences.ts';
import { fileAt } from '../formats/io/input-file.ts';
import { conventionsOf } from '../formats/tagging/models/segmentation.ts';
import { readTreebank } from '../formats/tagging/models/treebank.ts';
import { DATA } from './support/workspace.ts';

const PARAGRAPH_SENTENCES = 4;
const SHOWN_ERRORS = Number(process.env.ERRORS ?? 0);

/** Sentences as one line, with the spans of its tokens and sentences as `start end`. */
function paragraphOf(sentences: TreebankSentence[]) {
  const gold = { text: '', tokens: new Set<string>(), sentences: new Set<string>() };
  for (const sentence of sentences) {
    const start = gold.text.length;
    for (const [i, token] of sentence.entries()) {
      const form = normaliseLine(token.form);
      gold.tokens.add(`${gold.text.length} ${gold.text.length + form.length}`);
      gold.text += form;
      if (i === sentence.length - 1) gold.sentences.add(`${start} ${gold.text.length}`);
      if (token.spaceAfter || i === sentence.length - 1) gold.text += ' ';
    }
  }
  return gold;
}

class Overlap {
  #shared = 0;
  #all = 0;

  add(gold: Set<string>, found: string[]): void {
    this.#shared += 2 * found.filter((span) => gold.has(span)).length;
    this.#all += gold.size + found.length;
  }

  get f1(): number {
    return this.#shared / this.#all;
  }
}

function score(language: string, treebank: TreebankSentence[]): number[] {
  const conventions = conventionsOf(language);
  const [tokens, sentences] = [new Overlap(), new Overlap()];
  const errors = new Map<string, number>();
  const told = { paragraphs: 0, right: 0, sure: 0, wrong: 0 };
  for (let first = 0; first < treebank.length; first += PARAGRAPH_SENTENCES) {
    const gold = paragraphOf(treebank.slice(first, first + PARAGRAPH_SENTENCES));
    const found = [...splitSentences(gold.text, conventions)].map((sentence) =>
      sentence.map(({ form, start }) => ({ form, start, end: start + form.length })),
    );
    const spanOf = ({ start, end }: { start: number; end: number }) => `${start} ${end}`;
    tokens.add(gold.tokens, found.flat().map(spanOf));
    sentences.add(
      gold.sentences,
      found.map((each) => `${each[0].start} ${each[each.length - 1].end}`),
    );
    for (const token of found.flat()) {
      if (gold.tokens.has(spanOf(token))) continue;
      const shown = token.form === '.' ? gold.text.slice(0, token.end).replace(/^.* /, '·') : token.form;
      errors.set(shown, (errors.get(shown) ?? 0) + 1);
    }
    const sure = passageLanguage(gold.text);
    told.paragraphs++;
    if (detectLanguage(gold.text)?.language === language) told.right++;
    if (sure !== undefined) told[sure === language ? 'sure' : 'wrong']++;
  }
  const commonest = [...errors].sort((a, b) => b[1] - a[1]).slice(0, SHOWN_ERRORS);
  if (commonest.length > 0) console.error(commonest.map((error) => error.join('×')).join(' '));
  return [tokens.f1, sentences.f1, ...[told.right, told.sure, told.wrong].map((n) => n / told.paragraphs)];
}

const root = process.env.UD_DATA ?? join(DATA, 'ud');
console.log(
  '| Treebank | Tokens | Sentences | Detected | Sure | Sure but wrong |\n| --- | ---: | ---: | ---: | ---: | ---: |',
);
for (const folder of process.argv.length > 2 ? process.argv.slice(2) : readdirSync(root).sort()) {
  if (folder.includes('.')) continue;
  const name = readdirSync(join(root, folder))
    .sort()
    .findLast((each) => each.includes('-test.'));
  if (!name) continue;
  const figures = score(primaryLanguage(folder), await readTreebank(fileAt(join(root, folder, name))));
  console.log(`| ${name.split('-')[0]} | ${figures.map((share) => (100 * share).toFixed(1)).join(' | ')} |`);
}
