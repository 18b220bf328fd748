import { type BothSides, onBothSides, pairCount, type Side, sentenceLength } from './bitext.ts';
import { START_ROWS } from './features.ts';
import { Hmm } from './hmm.ts';
import { JUMP_LEVEL, type Model } from './model.ts';
import { inferModelOne } from './model-one.ts';
import type { AlignmentShard } from './shard.ts';
import { Trellis } from './trellis.ts';

export type ModelKind = 'model 1' | 'hmm';

/** Works out the posteriors of a shard's sentence pairs, one pair at a time and in both directions. */
export class Inference {
  /** Each has the tokens of its side for states, and those of the other side for steps. */
  readonly trellises: BothSides<Trellis>;
  readonly #shard: AlignmentShard;
  readonly #model: Model;
  readonly #hmm: Hmm;

  constructor(shard: AlignmentShard, model: Model) {
    let longest = 0;
    for (const text of shard.bitext)
      for (let pair = 0; pair < pairCount(shard.bitext); pair++)
        longest = Math.max(longest, sentenceLength(text, pair));
    this.trellises = onBothSides(() => new Trellis(longest));
    this.#shard = shard;
    this.#model = model;
    this.#hmm = new Hmm(longest);
  }

  infer(pair: number, kind: ModelKind, jumpCounts?: Float64Array): void {
    this.#loadWords(pair, 0);
    this.#loadWords(pair, 1);
    this.#loadEmissions(pair);
    for (const trellis of this.trellises) {
      if (trellis.states === 0 || trellis.steps === 0) trellis.emptyPosteriors.fill(1, 0, trellis.steps);
      else if (kind === 'hmm') this.#hmm.infer(trellis, this.#model.jumps, jumpCounts);
      else inferModelOne(trellis);
    }
  }

  #loadWords(pair: number, side: Side): void {
    const { tokens, starts } = this.#shard.bitext[side];
    const jumpRows = this.#shard.features.ofWord[side][JUMP_LEVEL];
    const fromEmptyWord = this.#model.fromEmptyWord[side];
    const given = this.trellises[side];
    const generated = this.trellises[1 - side];
    given.states = starts[pair + 1] - starts[pair];
    generated.steps = given.states;
    given.jumpRows[0] = START_ROWS[side];
    for (let i = 0; i < given.states; i++) {
      const word = tokens[starts[pair] + i];
      given.jumpRows[i + 1] = jumpRows[word];
      generated.emptyEmissions[i] = fromEmptyWord[word];
    }
  }

  #loadEmissions(pair: number): void {
    const { cells, gridStarts } = this.#shard.wordPairs;
    const { translations } = this.#model;
    const { states: sourceLength, steps: targetLength, emissions: forward } = this.trellises[0];
    const reverse = this.trellises[1].emissions;
    const grid = gridStarts[pair];
    for (let i = 0, cell = 0; i < sourceLength; i++) {
      for (let j = 0; j < targetLength; j++, cell++) {
        const wordPair = 2 * cells[grid + cell];
        forward[j * sourceLength + i] = translations[wordPair];
        reverse[cell] = translations[wordPair + 1];
      }
    }
  }
}
