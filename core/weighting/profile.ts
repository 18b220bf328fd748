import type { AnalysedWord } from '../terms/analysis.ts';
import type { Candidate } from '../terms/candidate.ts';
import { dependentsFollow } from '../terms/dictionary-form/head.ts';
import { isLinkWord } from '../terms/grammar.ts';
import { type Attestations, lemmaInCorpus, withLemmas } from '../terms/variants/attested-lemmas.ts';
import { variantKeyOf } from '../terms/variants/keys.ts';
import type { Upos } from '../text/token.ts';
import type { Lexicon } from './words/lexicon.ts';
import type { Word } from './words/word.ts';

/** Sums over the forms that have one sequence of stems. */
export interface StemGroup {
  forms: number;
  frequency: number;
  free: number;
}

/** A candidate among the others: what its words are, and what it is built from. */
export interface Profile {
  index: number;
  candidate: Candidate;
  /** Its words but for prepositions and articles, and their parts of speech. */
  content: Word[];
  tags: Upos[];
  /** The word on which the others depend, and the one furthest from it. Of a single word, both are that word. */
  head: Word;
  edge: Word;
  isPhrase: boolean;
  /** How many prepositions and articles it holds. */
  links: number;
  /** The last word's lemma as the tagger gave it. */
  lastLemma: string;
  /** Those of `content`, joined by spaces. */
  stems: string;
  stemGroup: StemGroup;
  /** The place of the first of the variants that support each other. */
  firstVariant: number;
}

/** What is asked of a word in every candidate that has it. */
interface WordFacts {
  word: Word;
  isLink: boolean;
  lemma: string;
}

const UNGROUPED: StemGroup = { forms: 0, frequency: 0, free: 0 };

/** Gives a candidate's profile, with the lemmas that the corpus attests, as yet in no group. */
export function profiler(
  attestations: Omit<Attestations, 'lexicon'> & { lexicon: Lexicon },
): (candidate: Candidate, index: number) => Profile {
  const { language, lexicon } = attestations;
  const variantKey = variantKeyOf(language);
  const isHeadFirst = dependentsFollow(language);
  const known = new Map<AnalysedWord, WordFacts>();
  function factsOf(analysed: AnalysedWord): WordFacts {
    let facts = known.get(analysed);
    if (!facts) {
      const lower = analysed.form.toLowerCase();
      facts = {
        word: lexicon.word(lower),
        isLink: isLinkWord(lower, language),
        lemma: lemmaInCorpus(analysed, attestations),
      };
      known.set(analysed, facts);
    }
    return facts;
  }
  const lemmaOf = (word: AnalysedWord) => factsOf(word).lemma;
  const [content, tags]: [Word[], Upos[]] = [[], []];

  return (candidate, index) => {
    const { words } = candidate;
    let count = 0;
    let head = -1;
    let stems = '';
    let isPastPreposition = false;
    let isMended = false;
    for (let i = 0; i < words.length; i++) {
      const { form, lemma, upos } = words[i];
      const facts = factsOf(words[i]);
      isMended ||= facts.lemma !== lemma;
      if (facts.isLink && i > 0 && i < words.length - 1) {
        isPastPreposition ||= upos !== 'PART' && form !== '-';
        continue;
      }
      const mayBeHead = !isHeadFirst || (head < 0 && (upos === 'NOUN' || upos === 'PROPN'));
      if (mayBeHead && !isPastPreposition) head = count;
      content[count] = facts.word;
      tags[count++] = upos;
      stems = stems ? `${stems} ${facts.word.stem.text}` : facts.word.stem.text;
    }
    return {
      index,
      candidate: isMended ? withLemmas(candidate, lemmaOf, variantKey) : candidate,
      content: content.slice(0, count),
      tags: tags.slice(0, count),
      head: content[Math.max(0, head)],
      edge: content[head <= 0 ? count - 1 : 0],
      isPhrase: count > 1,
      links: words.length - count,
      lastLemma: words[words.length - 1].lemma,
      stems,
      stemGroup: UNGROUPED,
      firstVariant: index,
    };
  };
}
