import { all, Doubles, Floats, Integers, Vectors } from './lanes';

// The caller lays these out, field by field in this order.

/** As in core/alignment/bitext.ts. */
export class Text {
  constructor(
    readonly tokens: Integers,
    readonly starts: Integers,
  ) {}
}

/** The source and target words that meet in some sentence pair. Word pair 0 stands for none. */
export class WordPairs {
  constructor(
    /** Per word pair, its target word. */
    readonly targets: Integers,
    /** Each sentence pair's grid of word pairs, source token by target token, as large as the largest of its batch. */
    readonly cells: Integers,
    readonly gridStarts: Integers,
    readonly gridWidths: Integers,
  ) {}
}

/** One direction of a batch: each of `steps` tokens comes from one of `states` tokens, or from the empty word. */
export class Trellis {
  constructor(
    /** The side whose tokens are the states. */
    readonly text: Text,
    /** The row of jump probabilities for the start of a sentence, and that for each word. */
    readonly startRow: i32,
    readonly jumpRows: Integers,
    /** Per word of this side: its probability given the empty word. */
    readonly fromEmptyWord: Floats,
    /** Step by state: the probability of the step's word given the state's, which is 0 beyond a lane's sentences. */
    readonly emissions: Vectors,
    /** Per step: the probability that the empty word is chosen, and gives the step's word. */
    readonly emptyEmissions: Vectors,
    /** Step by state: the probability that they are linked. */
    readonly posteriors: Vectors,
    /** Per step: the probability that it comes from the empty word. */
    readonly emptyPosteriors: Vectors,
    /** Per lane: its first token, and its number of states. */
    readonly firstTokens: Integers,
    readonly lengths: Integers,
    /** The most of any lane. */
    public states: i32,
    public steps: i32,
  ) {}

  /** The lanes' numbers of states, but at least 1. */
  divisors(): v128 {
    return f32x4.pmax(f32x4.convert_i32x4_s(changetype<Vectors>(this.lengths)[0]), all(1));
  }
}

/** The HMM's parameters, and the room that it works in. */
export class Hmm {
  constructor(
    /** Row by kind of jump. Without counts, none are taken. */
    readonly probabilities: Floats,
    readonly counts: Doubles | null,
    /** The share of the far jumps that the nearest so many take. */
    readonly farShares: Floats,
    /** Place by kind: the probability of one jump of that kind in this sentence, and the sum that gives its count. */
    readonly jumps: Vectors,
    readonly flows: Vectors,
    /** Step by place: the forward probability of being there, whether linked or empty. */
    readonly forward: Vectors,
    /** Per place: the probability of jumping past the last word. */
    readonly endings: Vectors,
    readonly backward: Vectors,
    readonly arrivals: Vectors,
    readonly farSums: Vectors,
    readonly scales: Vectors,
  ) {}
}

/** Four sentence pairs of about one size. */
export class Batch {
  constructor(
    readonly wordPairs: WordPairs,
    /** Per word pair: the probability of the target word given the source word, and then the reverse. */
    readonly translations: Floats,
    /** Its states are the source's tokens. */
    readonly forward: Trellis,
    readonly reverse: Trellis,
    /** Per lane, its sentence pair. */
    public pairs: Integers,
  ) {}
}

/** As in core/alignment/count-table.ts. */
export class CountTable {
  constructor(
    readonly rows: Integers,
    readonly columns: Integers,
    readonly values: Floats,
  ) {}
}
