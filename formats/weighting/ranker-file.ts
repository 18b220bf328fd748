import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { FEATURE_NAMES } from '../../core/weighting/features/evidence.ts';
import type { TrainedRanker } from '../../core/weighting/rankers/trained.ts';
import type { Tree } from '../../core/weighting/trees/forest.ts';

const FORMAT = 'termloom ranker';
/** Raise it when a feature or the default score changes its meaning, since the trees correct that score. */
const VERSION = 1;
const MAX_DEPTH = 32;

const header = z.object({ format: z.literal(FORMAT), version: z.int() });
const body = z.object({ features: z.array(z.enum(FEATURE_NAMES)), trees: z.array(z.unknown()).max(10_000) });

/** JSON, with a line for each tree. */
export function formatRanker({ features, trees }: TrainedRanker): string {
  const lines = trees.map((tree) => JSON.stringify(tree)).join(',\n');
  return `{"format":"${FORMAT}","version":${VERSION},"features":${JSON.stringify(features)},"trees":[\n${lines}\n]}\n`;
}

export function parseRanker(text: string, file: string): TrainedRanker {
  const json = parseJson(text);
  const version = header.safeParse(json).data?.version;
  if (version === undefined)
    throw new InputError('not a ranker made by "termloom ranker train", or cut short', { file });
  if (version !== VERSION)
    throw new InputError(`this ranker has format ${version}, and termloom reads ${VERSION}: train it again`, {
      file,
    });
  const { features, trees } = body.safeParse(json).data ?? {};
  if (!features || !trees?.every((tree) => isTree(tree, features.length, MAX_DEPTH))) {
    throw new InputError('this ranker is damaged: train it again', { file });
  }
  return { features, trees };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isTree(tree: unknown, features: number, depth: number): tree is Tree {
  if (typeof tree === 'number') return Math.abs(tree) < 1000;
  if (!Array.isArray(tree) || tree.length !== 4 || depth === 0) return false;
  const [column, threshold, ...branches] = tree;
  const isColumn = Number.isInteger(column) && column >= 0 && column <= features;
  return (
    isColumn && Number.isFinite(threshold) && branches.every((branch) => isTree(branch, features, depth - 1))
  );
}
