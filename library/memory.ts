import { isUsable, textsOf } from '../core/memories/pair.ts';
import { portablePath } from '../core/system/paths.ts';
import type { InputFile } from '../formats/io/input-file.ts';
import { alignSides, readSides } from '../formats/memories/align-documents.ts';
import { findDocuments } from '../formats/own-outputs/find-documents.ts';

export interface MemoryOptions {
  /** Language codes, which are detected if absent. */
  source?: string;
  target?: string;
  /** Whether each line is a sentence. */
  sentences?: boolean;
  /** Words or terms with their translations, as `readGlossary` gives them. */
  dictionary?: readonly [source: string, target: string][];
}

export interface MemoryPair {
  source: string;
  target: string;
  /** From 0 to 1. */
  confidence: number;
  sourceDocument: string;
  targetDocument: string;
}

export interface Memory {
  source: string;
  target: string;
  pairs: MemoryPair[];
  /** What did not stop the work, such as a document without a translation. */
  warnings: string[];
}

/** Aligns the sentences of two documents, or of two folders. A string is a path. */
export async function alignDocuments(
  original: string | InputFile,
  translation: string | InputFile,
  options: MemoryOptions = {},
): Promise<Memory> {
  const warnings: string[] = [];
  const warn = (text: string, file?: string): void => void warnings.push(file ? `${file}: ${text}` : text);
  const files: InputFile[] = [];
  for (const given of [original, translation])
    for await (const file of typeof given === 'string' ? findDocuments([given], { warn }) : [given])
      files.push(file);
  const inputs = files.map((file) => ({ file, options: { warn: (text: string) => warn(text, file.name) } }));
  const nameOf = (given: string | InputFile): string =>
    typeof given === 'string' ? portablePath(given) : given.name;
  const sides = await readSides(inputs, { ...options, paths: [nameOf(original), nameOf(translation)], warn });
  const pairs: MemoryPair[] = [];
  for await (const ofDocument of alignSides(sides, { ...options, warn })) {
    for (const pair of ofDocument.filter(isUsable)) {
      const [[source, target], [sourceDocument, targetDocument]] = [textsOf(pair), pair.documents];
      pairs.push({ source, target, confidence: pair.confidence, sourceDocument, targetDocument });
    }
  }
  return { source: sides.languages[0], target: sides.languages[1], pairs, warnings };
}
