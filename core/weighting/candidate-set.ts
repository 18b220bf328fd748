import type { Language } from '../languages/language.ts';
import { languageOf } from '../languages/registry.ts';
import { textOfAnalysis, wordEnds, wordsOfAnalysis } from '../terms/analysis.ts';
import type { Candidate, CandidatePartition, CorpusSize } from '../terms/candidate.ts';
import { dependentsFollow } from '../terms/dictionary-form/head.ts';
import { isLinkWord } from '../terms/grammar.ts';
import { compareText } from '../text/compare.ts';
import type { TermWord, Upos } from '../text/token.ts';
import type { Reference } from './reference.ts';
import { nounLemmasOf, withAttestedLemmas } from './words/attested-lemmas.ts';
import { Lexicon } from './words/lexicon.ts';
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
  /** As it is usually written. */
  text: string;
  /** Its words but for prepositions and articles, and their parts of speech. */
  content: Word[];
  tags: Upos[];
  /** The word on which the others depend, and the one furthest from it. Of a single word, both are that word. */
  head: Word;
  edge: Word;
  isPhrase: boolean;
  /** How many prepositions and articles it holds. */
  links: number;
  /** Whether a dictionary lists it as a phrase. */
  isListed: boolean;
  /** The offsets in its form at which its words end, but for the last. */
  wordEnds: number[];
  stemGroup: StemGroup;
  /** The longest candidates that it begins and ends with. */
  prefix: Profile | undefined;
  suffix: Profile | undefined;
}

/** All that measures and features may know. */
export interface CandidateSet {
  corpus: CorpusSize;
  language: Language;
  reference: Reference;
  lexicon: Lexicon;
  /** The commonest first, in an order that does not depend on shards or partitions. */
  profiles: Profile[];
  byForm: Map<string, Profile>;
}

export function candidateSetOf(
  partitions: readonly CandidatePartition[],
  corpus: CorpusSize,
  reference: Reference,
): CandidateSet {
  const language = languageOf(corpus.language);
  const lexicon = new Lexicon(
    partitions.map(({ vocabulary }) => vocabulary),
    corpus.words,
    language,
    reference,
  );
  const candidateSet: CandidateSet = {
    corpus,
    language,
    reference,
    lexicon,
    profiles: [],
    byForm: new Map(),
  };
  const stemGroups = new Map<string, StemGroup>();
  const candidates = partitions
    .flatMap((partition) => partition.candidates)
    .sort((a, b) => b.frequency - a.frequency || compareText(a.form, b.form));
  const nounLemmas = nounLemmasOf(candidates);
  const settled = withAttestedLemmas({ language, lexicon, reference, corpusWords: corpus.words, nounLemmas });
  for (const candidate of candidates) {
    const words = wordsOfAnalysis(candidate.analysis);
    const profile = profileOf(settled(candidate, words), words, candidateSet, stemGroups);
    candidateSet.profiles.push(profile);
    candidateSet.byForm.set(candidate.form, profile);
  }
  for (const profile of candidateSet.profiles) if (profile.isPhrase) relate(profile, candidateSet.byForm);
  return candidateSet;
}

function profileOf(
  candidate: Candidate,
  words: readonly TermWord[],
  { language, lexicon, reference, profiles }: CandidateSet,
  stemGroups: Map<string, StemGroup>,
): Profile {
  const content: Word[] = [];
  const tags: Upos[] = [];
  let firstGroup = 0;
  let stems = '';
  for (let i = 0, isPastPreposition = false; i < words.length; i++) {
    const { form, upos } = words[i];
    const lower = form.toLowerCase();
    if (i > 0 && i < words.length - 1 && isLinkWord(lower, language)) {
      isPastPreposition ||= upos !== 'PART' && form !== '-';
      continue;
    }
    const word = lexicon.word(lower);
    content.push(word);
    tags.push(upos);
    stems = stems ? `${stems} ${word.stem.text}` : word.stem.text;
    if (!isPastPreposition) firstGroup++;
  }
  const isHead = (upos: Upos, i: number) => i < firstGroup && (upos === 'NOUN' || upos === 'PROPN');
  const head = dependentsFollow(language) ? Math.max(0, tags.findIndex(isHead)) : firstGroup - 1;

  const stemGroup = stemGroups.get(stems) ?? { forms: 0, frequency: 0, free: 0 };
  if (stemGroup.forms++ === 0) stemGroups.set(stems, stemGroup);
  stemGroup.frequency += candidate.frequency;
  stemGroup.free += candidate.traits.free;

  const isPhrase = content.length > 1;
  const { form, lemma } = words[words.length - 1];
  const singular =
    form === lemma ? candidate.form : candidate.form.slice(0, -form.length) + lemma.toLowerCase();
  return {
    index: profiles.length,
    candidate,
    text: textOfAnalysis(candidate.analysis),
    // An array that has grown keeps room for seventeen.
    content: content.slice(),
    tags: tags.slice(),
    head: content[head],
    edge: content[head === 0 ? content.length - 1 : 0],
    isPhrase,
    links: words.length - content.length,
    isListed: isPhrase && words.length <= 3 && reference.hasPhrase?.(singular) === true,
    wordEnds: wordEnds(candidate.analysis).slice(),
    stemGroup,
    prefix: undefined,
    suffix: undefined,
  };
}

function relate(profile: Profile, byForm: Map<string, Profile>): void {
  const { form, frequency } = profile.candidate;
  for (const end of profile.wordEnds) {
    profile.prefix = byForm.get(form.slice(0, end)) ?? profile.prefix;
    profile.suffix ??= byForm.get(form.slice(end).trimStart());
  }
  if (profile.content.length > 2) return;
  for (const role of [profile.head.stem.asHead, profile.edge.stem.asModifier]) {
    role.types++;
    role.tokens += frequency;
  }
}
