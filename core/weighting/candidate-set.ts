import { emptyIndex, findIn, numberIn, type StringIndex } from '../collections/string-index.ts';
import type { Language } from '../languages/language.ts';
import { languageOf } from '../languages/registry.ts';
import type { Candidate, CorpusSize, WordTable } from '../terms/candidate.ts';
import { nounLemmasOf } from '../terms/variants/attested-lemmas.ts';
import { compareText } from '../text/compare.ts';
import { type Profile, profiler, type StemGroup } from './profile.ts';
import type { Reference } from './reference.ts';
import { Lexicon } from './words/lexicon.ts';

/** What a corpus's common candidates tell of any candidate, common or rare. In most corpora all are common. */
export interface Background {
  corpus: CorpusSize;
  language: Language;
  reference: Reference;
  lexicon: Lexicon;
  nounLemmas: Map<string, string>;
  /** By the stems that they share: their forms, frequency and free occurrences. */
  stemGroups: { index: StringIndex; sums: Uint32Array };
  /** Their forms, numbered by their place among them. */
  places: StringIndex;
  /** By place. */
  frequencies: Uint32Array;
  /** Those that the corpus defines, in lower case. */
  acronyms: Set<string>;
}

/** All that measures and features may know. */
export interface CandidateSet extends Background {
  /**
   * The common candidates, the commonest first, in an order that does not depend on shards or partitions. Or else any
   * batch of rare ones, which know only of the background and of their own variants.
   */
  profiles: Profile[];
  isRare: boolean;
}

const commonestFirst = (a: Candidate, b: Candidate) =>
  b.frequency - a.frequency || compareText(a.form, b.form);

function countIn(group: StemGroup, { frequency, traits }: Candidate): void {
  group.forms++;
  group.frequency += frequency;
  group.free += traits.free;
}

function profilerAgainst({ language, lexicon, reference, corpus, nounLemmas }: Background) {
  return profiler({ language, lexicon, reference, corpusWords: corpus.words, nounLemmas });
}

/** The common candidates, which are their own background. */
export function candidateSetOf(
  unordered: readonly Candidate[],
  vocabulary: readonly WordTable[],
  corpus: CorpusSize,
  reference: Reference,
): CandidateSet {
  const language = languageOf(corpus.language);
  const candidates = unordered.toSorted(commonestFirst);
  const background: Background = {
    corpus,
    language,
    reference,
    lexicon: Lexicon.of(vocabulary, { corpusWords: corpus.words, language, reference }),
    nounLemmas: nounLemmasOf(candidates),
    stemGroups: { index: emptyIndex(), sums: new Uint32Array(0) },
    places: emptyIndex(),
    frequencies: new Uint32Array(candidates.map(({ frequency }) => frequency)),
    acronyms: new Set(candidates.map(({ acronym }) => acronym)),
  };
  const { stemGroups, places } = background;
  const groups: StemGroup[] = [];
  const variantKeys = emptyIndex();
  const firstVariants: number[] = [];
  const profiles = candidates.map(profilerAgainst(background));
  for (const profile of profiles) {
    const { candidate, stems, index } = profile;
    if (numberIn(places, candidate.form) !== index)
      throw new Error(`"${candidate.form}" is a candidate twice`);
    const group = numberIn(stemGroups.index, stems);
    if (group === groups.length) groups.push({ forms: 0, frequency: 0, free: 0 });
    profile.stemGroup = groups[group];
    countIn(profile.stemGroup, candidate);
    const variantKey = numberIn(variantKeys, candidate.variantKey);
    if (variantKey === firstVariants.length) firstVariants.push(index);
    profile.firstVariant = firstVariants[variantKey];
    if (profile.content.length !== 2) continue;
    for (const role of [profile.head.stem.asHead, profile.edge.stem.asModifier]) {
      role.types++;
      role.tokens += candidate.frequency;
    }
  }
  stemGroups.sums = new Uint32Array(3 * groups.length);
  groups.forEach(({ forms, frequency, free }, i) => {
    stemGroups.sums[3 * i] = forms;
    stemGroups.sums[3 * i + 1] = frequency;
    stemGroups.sums[3 * i + 2] = free;
  });
  return { ...background, profiles, isRare: false };
}

function stemGroupOf(stems: string, { stemGroups: { index, sums } }: Background): StemGroup {
  const at = 3 * findIn(index, stems);
  if (at < 0) return { forms: 0, frequency: 0, free: 0 };
  return { forms: sums[at], frequency: sums[at + 1], free: sums[at + 2] };
}

/** Makes sets of rare variant groups. What is found of one group does not depend on which others are in its set. */
export function rareSets(background: Background): (groups: readonly Candidate[][]) => CandidateSet {
  const profileOf = profilerAgainst(background);
  return (groups) => {
    const profiles: Profile[] = [];
    for (const group of groups) {
      const first = profiles.length;
      for (const candidate of group.length > 1 ? group.toSorted(commonestFirst) : group)
        profiles.push(profileOf(candidate, profiles.length));
      for (let i = first; i < profiles.length; i++) {
        const profile = profiles[i];
        profile.firstVariant = first;
        profile.stemGroup = stemGroupOf(profile.stems, background);
        for (let other = first; other < profiles.length; other++)
          if (profiles[other].stems === profile.stems) countIn(profile.stemGroup, profiles[other].candidate);
      }
    }
    return { ...background, profiles, isRare: true };
  };
}

/** The profile of a common candidate, in the set of those. */
export function profileNamed(form: string, { profiles, places, isRare }: CandidateSet): Profile | undefined {
  const place = isRare ? -1 : findIn(places, form);
  return place < 0 ? undefined : profiles[place];
}

/** The place of the longest common candidate that another begins with, or −1. */
export function prefixOf({ candidate: { form, words }, isPhrase }: Profile, { places }: Background): number {
  for (let i = words.length - 1, end = form.length; isPhrase && i > 0; i--) {
    end -= words[i].lowerCase.length;
    const place = findIn(places, form, 0, end);
    if (place >= 0) return place;
  }
  return -1;
}

/** And of the longest that it ends with. */
export function suffixOf({ candidate: { form, words }, isPhrase }: Profile, { places }: Background): number {
  for (let i = 0, start = 0; isPhrase && i < words.length - 1; i++) {
    start += words[i].lowerCase.length;
    const place = findIn(places, form, form[start] === ' ' ? start + 1 : start);
    if (place >= 0) return place;
  }
  return -1;
}
