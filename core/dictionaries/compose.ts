import { compareText } from '../text/compare.ts';
import { EMPTY_WORD, type Headword, type Ptd, type PtdEntry } from './ptd.ts';

export interface ComposeOptions {
  /** Whether "left untranslated" is a pivot like any other, as in NATools. Default true. */
  throughEmptyWord?: boolean;
}

/** A dictionary as compressed sparse rows: a row for each headword, and a column for each translation. */
export class TranslationMatrix {
  readonly rows = new Map<string, number>();
  readonly counts: number[] = [];
  /** Row r has the cells from `rowStarts[r]` up to `rowStarts[r + 1]`. */
  readonly rowStarts = [0];
  readonly cellColumns: number[] = [];
  readonly cellProbabilities: number[] = [];
  /** The word of each column. */
  readonly translations: string[] = [];
  readonly #columns = new Map<string, number>();

  constructor(entries: Iterable<Headword> = []) {
    for (const [word, entry] of entries) this.set(word, entry);
  }

  set(word: string, { count, translations }: PtdEntry): void {
    for (const [translation, probability] of translations) {
      let column = this.#columns.get(translation);
      if (column === undefined) {
        column = this.translations.push(translation) - 1;
        this.#columns.set(translation, column);
      }
      this.cellColumns.push(column);
      this.cellProbabilities.push(probability);
    }
    this.rows.set(word, this.counts.push(count) - 1);
    this.rowStarts.push(this.cellColumns.length);
  }
}

const UNKNOWN = -1;

/**
 * p(w,u) = Σ p(w,t)·p(t,u) over the pivots t, in the order of the headwords: the matrix product, a row at a time
 * (Gustavson 1978). A word none of whose translations is a headword of `second` is left out.
 */
export function* composedEntries(
  first: TranslationMatrix,
  second: TranslationMatrix,
  { throughEmptyWord = true }: ComposeOptions = {},
): Generator<Headword> {
  const pivotRows = Int32Array.from(first.translations, (pivot) =>
    pivot === EMPTY_WORD && !throughEmptyWord ? UNKNOWN : (second.rows.get(pivot) ?? UNKNOWN),
  );
  const sums = new Float64Array(second.translations.length).fill(UNKNOWN);
  for (const [word, row] of [...first.rows].sort((a, b) => compareText(a[0], b[0]))) {
    let reached: number[] | undefined;
    for (let cell = first.rowStarts[row]; cell < first.rowStarts[row + 1]; cell++) {
      const pivot = pivotRows[first.cellColumns[cell]];
      if (pivot === UNKNOWN) continue;
      reached ??= [];
      for (let onward = second.rowStarts[pivot]; onward < second.rowStarts[pivot + 1]; onward++) {
        const column = second.cellColumns[onward];
        if (sums[column] === UNKNOWN) {
          reached.push(column);
          sums[column] = 0;
        }
        sums[column] += first.cellProbabilities[cell] * second.cellProbabilities[onward];
      }
    }
    if (!reached) continue;
    const translations = new Map<string, number>();
    for (const column of reached) {
      translations.set(second.translations[column], sums[column]);
      sums[column] = UNKNOWN;
    }
    yield [word, { count: first.counts[row], translations }];
  }
}

/** From the source language of `first` to the target language of `second`, through the language they share. */
export function compose(first: Ptd, second: Ptd, options?: ComposeOptions): Ptd {
  return new Map(composedEntries(new TranslationMatrix(first), new TranslationMatrix(second), options));
}
