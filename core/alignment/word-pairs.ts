import { type Batches, batchesOf, LANES } from './batches.ts';
import { type Bigrams, bigramsOf } from './bigrams.ts';
import { type Bitext, type BothSides, type NumberedText, onBothSides, pairCount } from './bitext.ts';
import { groupPositions } from './grouping.ts';
import { type Address, BYTES, kernel, record } from './kernel.ts';

/** The source and target words that meet in some sentence pair of a shard, numbered row by row from 1. */
export interface WordPairs {
  /** Per row, its source word. */
  sources: Uint32Array;
  /** The first word pair of each row, followed by `size`. */
  rowStarts: Uint32Array;
  size: number;
  batches: Batches;
  /** Per word pair: its target word, and a pseudo-count if the two are spelled alike. */
  targets: Address;
  cognates: Address;
  /** The kernel's `WordPairs`, and its `Text` of each side. */
  grids: Address;
  texts: BothSides<Address>;
}

/** Ends in enough empty sentences to fill a batch. */
function loadText({ tokens, starts }: NumberedText): Address {
  const filled = new Uint32Array(starts.length + LANES).fill(tokens.length);
  filled.set(starts);
  return record({ tokens: kernel.copyIn(tokens), starts: kernel.copyIn(filled) });
}

function loadBigrams({ starts, bigrams, signatures }: Bigrams): Address {
  return record({
    starts: kernel.copyIn(starts),
    bigrams: kernel.copyIn(bigrams),
    signatures: kernel.copyIn(signatures),
  });
}

function pairsOfTokens(bitext: Bitext): Uint32Array {
  const [{ tokens, starts }] = bitext;
  const pairs = new Uint32Array(tokens.length);
  for (let pair = 0; pair < pairCount(bitext); pair++)
    for (let token = starts[pair]; token < starts[pair + 1]; token++) pairs[token] = pair;
  return pairs;
}

/** Numbers every cell once, in the kernel's memory, so that training does no hashing. */
export function indexWordPairs(bitext: Bitext, sources: Uint32Array): WordPairs {
  const { numberRow, countCognates } = kernel.functions;
  const batches = batchesOf(bitext);
  const texts = onBothSides((side) => loadText(bitext[side]));
  const { starts, members } = groupPositions(bitext[0].tokens, bitext[0].words.length);
  const tokensByWord = kernel.copyIn(members);
  const pairOfToken = kernel.copyIn(pairsOfTokens(bitext));
  const latest = kernel.zeros(BYTES.integer * bitext[1].words.length);
  const targets = kernel.reserve(BYTES.integer * (batches.cells + 2));
  const grids = record({
    targets,
    cells: kernel.zeros(BYTES.integer * batches.cells),
    gridStarts: kernel.copyIn(batches.gridStarts),
    gridWidths: kernel.copyIn(batches.gridWidths),
  });
  const rowStarts = new Uint32Array(sources.length + 1).fill(1);
  for (let row = 0; row < sources.length; row++) {
    const word = sources[row];
    const tokens = tokensByWord + BYTES.integer * starts[word];
    const frequency = starts[word + 1] - starts[word];
    rowStarts[row + 1] = numberRow(
      grids,
      texts[0],
      texts[1],
      tokens,
      frequency,
      pairOfToken,
      latest,
      rowStarts[row],
    );
  }

  const size = rowStarts[sources.length];
  const cognates = kernel.reserve(BYTES.float * size);
  const [source, target] = bitext.map(({ words }) => loadBigrams(bigramsOf(words)));
  for (let row = 0; row < sources.length; row++)
    countCognates(source, target, sources[row], targets, rowStarts[row], rowStarts[row + 1], cognates);
  return { sources, rowStarts, size, batches, targets, cognates, grids, texts };
}
