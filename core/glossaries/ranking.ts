import { compareText } from '../text/compare.ts';
import { type DraftEntry, rounded } from './entries.ts';
import type { GlossaryEntry, Translation } from './entry.ts';
import { spelledLength } from './linked-shard.ts';
import { shareStem } from './variants.ts';

/** Entries from this score on are worth a person's time. */
const CUTOFF_SCORE = 0.3;
/** A word that translates another term so much more often is that term's, and here a loose translation or a slip. */
const CLAIM = 4;
/** A phrase's translation that is its part's too, and this short beside the phrase, has lost a word. */
const SHORT = 0.6;
const SHORT_WEIGHT = 0.3;
/** Beyond so many, the terms that share a translation are strays. */
const MOST_USES = 20;

interface Use {
  words: string[];
  translation: Translation;
  isFirst: boolean;
}

const wordsOf = (term: string): string[] => term.toLowerCase().split(/[\s-]+/);
const holds = (whole: string[], part: string[]): boolean =>
  part.every((word) => whole.some((other) => shareStem(word, other)));

/** For each translation, the terms that it translates, the commonest first. */
function usesOf(drafts: DraftEntry[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const { source, translations } of drafts) {
    for (const [i, translation] of translations.entries()) {
      const key = translation.target.toLowerCase();
      if (!uses.has(key)) uses.set(key, []);
      uses.get(key)?.push({ words: wordsOf(source), translation, isFirst: i === 0 });
    }
  }
  for (const list of uses.values())
    list.sort((a, b) => b.translation.frequency - a.translation.frequency).splice(MOST_USES);
  return uses;
}

/** For each part of a phrase, the frequency of the commonest term that holds it. */
function containersOf(drafts: DraftEntry[]): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const { source, frequency } of drafts) {
    const words = wordsOf(source);
    for (let cut = 1; cut < words.length; cut++)
      for (const part of [words.slice(0, cut).join(' '), words.slice(cut).join(' ')])
        frequencies.set(part, Math.max(frequency, frequencies.get(part) ?? 0));
  }
  return frequencies;
}

/** Settles what one term's occurrences cannot: whether its translations are rather those of other terms. */
function crossChecked(
  { isAlwaysNested, rivals, ...entry }: DraftEntry,
  uses: Map<string, Use[]>,
): GlossaryEntry | undefined {
  const words = wordsOf(entry.source);
  const othersOf = (translation: Translation): Use[] =>
    (uses.get(translation.target.toLowerCase()) ?? []).filter((use) => use.translation !== translation);
  const [first] = entry.translations;
  const isLonger = (use: Use): boolean => use.words.length > words.length && holds(use.words, words);
  if (isAlwaysNested && othersOf(first).some((use) => use.isFirst && isLonger(use))) return undefined;

  const isShort = (translation: Translation): boolean =>
    spelledLength(translation.target) < SHORT * spelledLength(entry.source) &&
    othersOf(translation).some(
      (use) =>
        use.words.length < words.length && holds(words, use.words) && use.translation.score >= CUTOFF_SCORE,
    );
  const isClaimed = (translation: Translation): boolean =>
    othersOf(translation).some(
      (use) =>
        use.translation.frequency >= CLAIM * translation.frequency &&
        !(use.words.length === words.length && holds(words, use.words)),
    );
  const real = isShort(first)
    ? []
    : rivals.map((i) => entry.translations[i]).filter((one) => !isClaimed(one) && !isShort(one));
  const inconsistent = real.length > 0;
  // A real rival casts no doubt on the first translation.
  const support = real.reduce((sum, { frequency }) => sum + frequency / first.frequency, 1);
  const weightOf = (one: Translation): number =>
    isShort(first) ? SHORT_WEIGHT : one === first ? support : 1;
  const translations = entry.translations.map((one) => ({
    ...one,
    score: rounded(Math.min(1, one.score * weightOf(one))),
  }));
  return { ...entry, score: translations[0].score, inconsistent, translations };
}

/** The entries best first, and how many of them lie above the automatic cut-off. */
export function rankEntries(unranked: DraftEntry[]): { entries: GlossaryEntry[]; cutoff: number } {
  const drafts = unranked.toSorted((a, b) => compareText(a.forms[0], b.forms[0]));
  const uses = usesOf(drafts);
  const containers = containersOf(drafts);
  // Words that never part cannot be told from each other: "fuel" and "tank".
  const isBound = ({ source, frequency, isAlwaysNested }: DraftEntry): boolean =>
    isAlwaysNested && (containers.get(wordsOf(source).join(' ')) ?? 0) >= frequency;
  const entries = drafts
    .filter((draft) => !isBound(draft))
    .flatMap((draft) => crossChecked(draft, uses) ?? [])
    .sort((a, b) => b.score - a.score);
  return { entries, cutoff: entries.filter(({ score }) => score >= CUTOFF_SCORE).length };
}
