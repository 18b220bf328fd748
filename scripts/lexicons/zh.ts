// The parts of speech of Jieba's dictionary, which wordfreq carries.
import { readFileSync } from 'node:fs';
import { chineseWords } from '../../core/languages/zh/segmentation.ts';
import type { TreebankSentence, TreebankWord } from '../../core/tagging/training/examples.ts';
import type { Lexicon } from '../../core/tagging/training/train.ts';
import { wordCostOf } from '../../formats/tagging/models/segmentation.ts';
import { wordfreqPath } from '../wordfreq.ts';
import { LexiconBuilder } from './builder.ts';

/** A word that general language lacks is kept only if Jieba counted it this often. */
const LEAST_COUNT = 10;
const cost = wordCostOf('zh');

export function buildLexicon(): Lexicon {
  const lexicon = new LexiconBuilder();
  for (const line of readFileSync(wordfreqPath('jieba_zh_orig.txt'), 'utf8').trim().split('\n')) {
    const [word, count, tag] = line.split(' ');
    if (Number(count) >= LEAST_COUNT || cost(word) !== undefined) lexicon.read(word, tag);
  }
  return lexicon;
}

/** The treebank writes affixes apart, as in 交换 机. So the tagger also learns each sentence in our longer words. */
export function adaptTreebank(treebank: readonly TreebankSentence[]): TreebankSentence[] {
  return treebank.flatMap((sentence) => {
    const words = sentence.flatMap((token) => token.words);
    return [words, inOurWords(words)].map((each) =>
      each.map((word) => ({ form: word.form, spaceAfter: true, words: [word] })),
    );
  });
}

function inOurWords(words: TreebankWord[]): TreebankWord[] {
  const text = words.map(({ form }) => form).join('');
  const ends = new Set<number>();
  let end = 0;
  for (const [piece] of text.matchAll(/\p{sc=Han}+|./gu)) {
    for (const { length } of chineseWords(piece, cost)) {
      end += length;
      ends.add(end);
    }
  }
  const groups: TreebankWord[][] = [[]];
  end = 0;
  for (const word of words) {
    groups[groups.length - 1].push(word);
    end += word.form.length;
    if (ends.has(end)) groups.push([]);
  }
  return groups.flatMap((group) => {
    const form = group.map((word) => word.form).join('');
    if (group.length < 2 || chineseWords(form, cost).length > 1) return group;
    return [{ ...group[0], form, lemma: form, upos: uposOfCompound(group), feats: '' }];
  });
}

function uposOfCompound(parts: TreebankWord[]): TreebankWord['upos'] {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (last.xpos === 'SFN' || last.upos === 'NOUN') {
    if (last.xpos === 'NNB' && (first.upos === 'NUM' || first.upos === 'DET')) return first.upos;
    return first.upos === 'PROPN' ? 'PROPN' : 'NOUN';
  }
  const head = parts.findLast(({ upos }) => ['VERB', 'ADJ', 'NOUN', 'PROPN'].includes(upos));
  return (head ?? first).upos;
}
