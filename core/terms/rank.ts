import { compareText } from '../text/compare.ts';
import { primaryLanguage } from '../text/language-code.ts';
import { Lexicon } from '../weighting/lexicon.ts';
import type { Reference } from '../weighting/reference.ts';
import type { Candidate, CandidatePartition, CorpusSize } from './candidate.ts';
import { grammarOf, isLinkWord } from './grammar.ts';
import { isName } from './names.ts';
import type { Decisions, RankedTerm, Ranking } from './ranked-term.ts';
import { textOfReading, wordsOfReading } from './reading.ts';
import { documentsOf, rowKeys } from './variants/groups.ts';
import { preferredReading } from './variants/preferred-form.ts';

export interface RankSettings {
  /** The name of a measure; `default` if absent. */
  ranker?: string;
  /** A row per lower-cased form, not per term with its variants. */
  forms?: boolean;
  reference: Reference;
  known?: readonly string[];
  decisions?: Decisions;
}

export function rankTerms(
  partitions: readonly CandidatePartition[],
  corpus: CorpusSize,
  settings: RankSettings,
): Ranking {
  const grammar = grammarOf(primaryLanguage(corpus.language));
  const lexicon = new Lexicon(
    partitions.map(({ vocabulary }) => vocabulary),
    corpus.words,
    grammar,
    settings.reference,
  );
  const candidates = partitions
    .flatMap((partition) => partition.candidates)
    .sort((a, b) => b.frequency - a.frequency || compareText(a.form, b.form));
  const keyOf = settings.forms ? ({ form }: Candidate) => form : rowKeys(candidates);
  const rows = new Map<string, Candidate[]>();
  for (const candidate of candidates)
    rows.set(keyOf(candidate), [...(rows.get(keyOf(candidate)) ?? []), candidate]);
  const known = new Set(settings.known?.map((term) => term.toLowerCase()));

  const terms = [...rows].map(([key, variants]): RankedTerm => {
    const [main] = variants;
    const reading = preferredReading(variants, key, grammar);
    const words = wordsOfReading(reading);
    const frequency = variants.reduce((sum, variant) => sum + variant.frequency, 0);
    const documents = documentsOf(variants);
    const stems = words
      .map(({ form }) => form.toLowerCase())
      .filter((word, i) => i === 0 || !isLinkWord(word, grammar))
      .map((word) => lexicon.word(word).stem);
    const counts = stems.map((stem) => Math.max(1, stem.counts.frequency + stem.inCompounds));
    const ratios = stems.map((stem, i) => Math.log(counts[i] / corpus.words / (stem.probability + 1e-6)));
    const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
    const isPhrase = stems.length > 1;
    const parts = {
      specificity: (Math.min(...ratios) + mean(ratios)) / 2,
      variety: isPhrase ? 3 * Math.log(Math.min(main.leftNeighbours, main.rightNeighbours)) : 0,
      cohesion: isPhrase ? 0.5 * (Math.log(frequency) - mean(counts.map(Math.log))) : 0,
      standalone: (2 * main.traits.free) / (main.traits.free + 1),
      shape: -2 * (words.length - stems.length + Number(!words.some(({ upos }) => upos === 'NOUN'))),
    };
    const weights: Record<string, number> = {
      frequency,
      'tf-idf': frequency * Math.log(1 + corpus.texts / documents),
    };
    return {
      key,
      term: textOfReading(reading),
      score: weights[settings.ranker ?? ''] ?? Object.values(parts).reduce((a, b) => a + b),
      frequency,
      documents,
      variants: variants.map(({ form, reading, frequency }) => ({
        form,
        text: textOfReading(reading),
        frequency,
      })),
      words,
      isName: isName(main, grammar),
      isKnown: variants.some(({ form }) => known.has(form)),
      weights,
      parts,
    };
  });
  terms.sort((a, b) => b.score - a.score || compareText(a.key, b.key));
  return { terms, cutoff: Math.min(terms.length, Math.round(corpus.words ** (2 / 3))) };
}
