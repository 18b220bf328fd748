import { looksLikeAcronym } from '../../terms/variants/acronyms.ts';
import type { Profile } from '../profile.ts';
import type { Counts } from '../words/counts.ts';
import { type Feature, meanOver, ofPhrases, ofSingleWords } from './feature.ts';

function nounShare({ noun, properNoun, frequency }: Counts): number {
  return (noun + properNoun) / Math.max(1, frequency);
}

function verbShare({ verb, frequency }: Counts): number {
  return verb / Math.max(1, frequency);
}

/** Two characters make a word in scripts without capitals, such as Japanese. */
function isTiny(text: string, letters: number): boolean {
  return text.length < letters && !/^\p{Lo}{2}/u.test(text);
}

function countOf({ tags }: Profile, tag: string): number {
  let count = 0;
  for (let i = 0; i < tags.length; i++) if (tags[i] === tag) count++;
  return count;
}

/** What a candidate is made of. */
export const SHAPE_FEATURES = {
  phrase: ({ isPhrase }) => isPhrase,
  extraWords: ({ content }) => Math.max(0, content.length - 2),
  links: ({ links }) => links,
  verbs: (profile) => countOf(profile, 'VERB'),
  adjectives: (profile) => countOf(profile, 'ADJ'),
  loneAdjective: ofSingleWords((profile) => countOf(profile, 'ADJ')),
  foreignWords: (profile) => countOf(profile, 'X'),
  nounHead: ({ head }) => nounShare(head.stem.counts),
  nounHeadForm: ({ head }) => nounShare(head.counts),
  verbalHead: ({ head }) => verbShare(head.stem.counts),
  nounEdge: ofPhrases(({ edge }) => nounShare(edge.stem.counts)),
  verbalEdge: ofPhrases(({ edge }) => verbShare(edge.stem.counts)),
  inflectedNoun: ({ candidate }) => /^ ?([^\t]+)\t(?!\1\t)[^\t]+\tNOUN/im.test(candidate.analysis),
  stopWord: ({ content }, { language }) => content.some(({ text }) => language.stopWords.has(text)),
  stopAdjective: ({ content, tags }, { language }) =>
    content.some(({ text }, i) => tags[i] === 'ADJ' && language.stopWords.has(text)),
  wordLength: ({ content }) => Math.log(meanOver(content, ({ text }) => text.length)),
  compound: ofSingleWords(({ head }) => head.parts.length > 0),
  hyphenatedWord: ofSingleWords(({ candidate: { text } }) => text.includes('-')),
  hyphenatedPhrase: ofPhrases(({ candidate: { text } }) => text.includes('-')),
  identifier: ({ candidate: { text } }) => /\p{Ll}{3}\p{Lu}|\p{L}{2}\.\p{L}{2}|\p{Ll}{3}\d/u.test(text),
  digit: ({ candidate: { text } }) => /\d/.test(text),
  number: ({ content }) => content.some(({ text }) => /^\d+$/.test(text)),
  fullStop: ({ candidate: { text } }) => text.includes('.'),
  tinyWord: ({ content }) => content.some(({ text }) => isTiny(text, 3)),
  tiny: ({ candidate: { text } }) => isTiny(text, 4) && !looksLikeAcronym(text),
} satisfies Record<string, Feature>;
