import type { Decisions } from '../../terms/ranked-term.ts';
import { profileNamed } from '../candidate-set.ts';
import type { Evidence } from '../features/evidence.ts';
import type { Profile } from '../profile.ts';
import { type Lessons, learnFrom, learntCorrection } from './decisions.ts';
import { defaultParts } from './default.ts';
import { type ScoreParts, totalOf } from './scores.ts';
import { type TrainedRanker, trainedCorrection } from './trained.ts';

export interface Teaching {
  model?: TrainedRanker;
  /** Decisions to learn from. */
  decisions?: Decisions;
  /** For rare candidates, what the common ones learnt from those. */
  lessons?: Lessons;
  /** If the corpus has any known terms, those of this set. */
  known?: ReadonlySet<Profile>;
}

/** The least and the most that a candidate scores once a person has said that it is a term, or is none. */
const CERTAIN = { term: 2, noTerm: -8 };

/** The default score, and what a trained ranker, known terms and decisions add to it. */
export function scoreCandidates(
  evidence: Evidence,
  { model, decisions, known, lessons }: Teaching,
): { parts: ScoreParts; lessons?: Lessons } {
  const { candidateSet } = evidence;
  const parts = defaultParts(evidence);
  if (model) parts.trained = trainedCorrection(evidence, totalOf(parts), model);
  if (known) {
    parts.known = totalOf(parts).map((score, i) =>
      known.has(candidateSet.profiles[i]) ? Math.max(1, CERTAIN.term - score) : 0,
    );
  }
  if (!decisions) return { parts };

  const scores = totalOf(parts);
  const taught = candidateSet.isRare ? lessons : learnFrom(evidence, scores, decisions);
  const learnt = taught ? learntCorrection(evidence, taught) : new Float64Array(scores.length);
  const indexesOf = (forms: readonly string[]) =>
    forms.flatMap((form) => profileNamed(form, candidateSet)?.index ?? []);
  for (const i of indexesOf(decisions.accepted)) learnt[i] = Math.max(learnt[i], CERTAIN.term - scores[i]);
  for (const i of indexesOf(decisions.rejected)) learnt[i] = Math.min(learnt[i], CERTAIN.noTerm - scores[i]);
  return { parts: { ...parts, decisions: learnt }, lessons: taught };
}
