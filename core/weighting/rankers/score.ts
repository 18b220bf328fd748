import type { Decisions } from '../../terms/ranked-term.ts';
import type { Profile } from '../candidate-set.ts';
import type { Evidence } from '../features/evidence.ts';
import { learntCorrection } from './decisions.ts';
import { defaultParts } from './default.ts';
import { type ScoreParts, totalOf } from './scores.ts';
import { type TrainedRanker, trainedCorrection } from './trained.ts';

export interface Teaching {
  model?: TrainedRanker;
  /** Decisions to learn from. */
  decisions?: Decisions;
  known?: ReadonlySet<Profile>;
}

/** The least and the most that a candidate scores once a person has said that it is a term, or is none. */
const CERTAIN = { term: 2, noTerm: -8 };

/** The default score, and what a trained ranker, known terms and decisions add to it. */
export function scoreCandidates(evidence: Evidence, { model, decisions, known }: Teaching): ScoreParts {
  const { profiles, byForm } = evidence.candidateSet;
  const parts = defaultParts(evidence);
  if (model) parts.trained = trainedCorrection(evidence, totalOf(parts), model);
  if (known?.size) {
    parts.known = totalOf(parts).map((score, i) =>
      known.has(profiles[i]) ? Math.max(1, CERTAIN.term - score) : 0,
    );
  }
  if (decisions) {
    const scores = totalOf(parts);
    const learnt = learntCorrection(evidence, scores, decisions);
    const indexesOf = (forms: readonly string[]) => forms.flatMap((form) => byForm.get(form)?.index ?? []);
    for (const i of indexesOf(decisions.accepted)) learnt[i] = Math.max(learnt[i], CERTAIN.term - scores[i]);
    for (const i of indexesOf(decisions.rejected))
      learnt[i] = Math.min(learnt[i], CERTAIN.noTerm - scores[i]);
    parts.decisions = learnt;
  }
  return parts;
}
