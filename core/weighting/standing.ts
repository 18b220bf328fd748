import { compareText } from '../text/compare.ts';

/** What decides a row's place in a ranking, whichever task scored it. */
export interface Standing {
  /** By the ranker. */
  score: number;
  /** Its best variant's log-odds, by which the cut-off goes. */
  best: number;
  key: string;
  /** Its commonest variant. Rare rows of different routes may share a key. */
  form: string;
  /** If so, it is listed below the cut-off only on request. */
  isRare: boolean;
}

export function bestFirst(a: Standing, b: Standing): number {
  return b.score - a.score || b.best - a.best || compareText(a.key, b.key) || compareText(a.form, b.form);
}

function standingOf({ score, best, key, form, isRare }: Standing): Standing {
  return { score, best, key, form, isRare };
}

/** So many standard deviations of the sample's count are allowed for, and a few rows where it has hardly any. */
const MARGIN = { deviations: 6, rows: 10 };

/**
 * A standing that at least `wanted` rows reach, so that no row below it need be described; none if there may be fewer
 * rows. `rows` are sorted: all the common ones, and a sample in which each rare one stands for `weight`.
 */
export function leastWanted(rows: readonly Standing[], wanted: number, weight: number): Standing | undefined {
  let [common, drawn] = [0, 0];
  for (const row of rows) {
    if (row.isRare) drawn++;
    else common++;
    const sure = Math.max(0, drawn - MARGIN.deviations * Math.sqrt(drawn) - MARGIN.rows);
    if (common + sure * weight >= wanted) return standingOf(row);
  }
  return undefined;
}
