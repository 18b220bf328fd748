// A model holds only the hashes of these features: any change here needs the same in kernels/tagger/labels.ts, which
// works them out when tagging, and a new model format version.
import { hashPair } from '../../hash.ts';
import { Case, Style } from '../casing.ts';
import { type FormTraits, feature } from '../tagger/features.ts';

export const CONTEXT_FEATURE_COUNT = 14;

/** Writes the features that join several forms. `padded` has two boundaries at each end. */
export function contextFeatures(
  padded: readonly FormTraits[],
  at: number,
  style: number,
  out: Int32Array,
): void {
  const before = padded[at - 1];
  const here = padded[at];
  const after = padded[at + 1];
  const opens = at === 2 || (at === 3 && before.casing === Case.none);
  const casing = (style * 8 + here.casing) * 2 + (opens ? 1 : 0);
  const looksOrdinary = here.casing === Case.lower || style === Style.upper;
  out[0] = feature(1000, casing);
  out[1] = feature(1001, (casing * 8 + before.casing) * 8 + after.casing);
  out[2] = joint(1002, casing, here.group);
  out[3] = joint(1003, looksOrdinary ? 0 : here.casing * 2 + (opens ? 1 : 0), here.word);
  out[4] = joint(1004, before.word, here.word);
  out[5] = joint(1005, here.word, after.word);
  out[6] = joint(1006, before.group, here.group);
  out[7] = joint(1007, here.group, after.group);
  out[8] = joint(1008, before.group, after.group);
  out[9] = joint(1009, after.group, padded[at + 2].group);
  out[10] = joint(1010, padded[at - 2].group, before.group);
  out[11] = joint(1011, before.group, here.ending);
  out[12] = joint(1012, here.word, after.group);
  out[13] = joint(1013, before.group, here.word);
}

function joint(template: number, first: number, second: number): number {
  return hashPair(feature(template, first), second) | 0;
}
