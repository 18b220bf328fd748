// The loops of word alignment that run once for each cell or word pair. core/alignment/kernel.ts is their other side.
export { countCognates } from './cognates';
export { countBatch, emitRow, sumRow } from './expectation';
export { inferBatch } from './inference';
export { linkBatch } from './links';
export { estimateRow, swapRows } from './translations';
export { numberRow } from './word-pairs';
