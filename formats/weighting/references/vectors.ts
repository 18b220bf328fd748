import { cognateKeys } from '../../../core/text/cognates.ts';
import { fileAt, readBytes } from '../../io/input-file.ts';
import { packagePath } from '../../io/package-path.ts';
import { decodeTable } from './table.ts';

export const DIMENSIONS = 100;
/** Each number takes four bits, and stands for its distance from this. */
export const MIDDLE = 7.5;

export const VECTORS_PATH = packagePath('models', 'references', 'vectors.bin');

type VectorKeys = 'english' | 'cognates';

/** The table from an English word, or from a cognate key, to its row of vectors.bin. It carries the version of both. */
export function vectorIndexPath(keys: VectorKeys): string {
  return packagePath('models', 'references', `vectors-${keys}.tsv.gz`);
}

/** English word vectors. A word of another language gets the vector of its English cognate, if it has one. */
export async function loadVectors(keys: VectorKeys): Promise<(word: string) => Float32Array | undefined> {
  const index = fileAt(vectorIndexPath(keys));
  const [table, bytes] = await Promise.all([readBytes(index), readBytes(fileAt(VECTORS_PATH))]);
  const rowOf = decodeTable(table, index.name);

  return (word) => {
    for (const key of keys === 'english' ? [word, word.replace(/s$/, '')] : cognateKeys(word)) {
      const row = rowOf(key);
      if (row !== undefined) return unpack(bytes, (row * DIMENSIONS) / 2);
    }
    return undefined;
  };
}

function unpack(bytes: Uint8Array, offset: number): Float32Array {
  const vector = new Float32Array(DIMENSIONS);
  let squares = 0;
  for (let i = 0; i < DIMENSIONS; i++) {
    vector[i] = ((bytes[offset + (i >> 1)] >> (4 * (i & 1))) & 15) - MIDDLE;
    squares += vector[i] ** 2;
  }
  const length = Math.sqrt(squares);
  for (let i = 0; i < DIMENSIONS; i++) vector[i] /= length;
  return vector;
}
