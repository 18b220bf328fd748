import { readFile } from 'node:fs/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { codeOf } from '../../core/errors.ts';
import type { EndingRule, WordClass } from '../../core/matching/endings.ts';
import { packagePath } from '../io/package-path.ts';

export function endingsPath(language: string): string {
  return packagePath('models', 'endings', `${language}.tsv.gz`);
}

export function encodeEndings(rules: readonly EndingRule[]): Buffer {
  const lines = rules.map(({ wordClass, ending, replacement }) => `${wordClass}\t${ending}\t${replacement}`);
  return gzipSync(lines.join('\n'), { level: 9 });
}

export async function readEndings(language: string): Promise<EndingRule[]> {
  try {
    const lines = String(gunzipSync(await readFile(endingsPath(language)))).split('\n');
    return lines
      .map((line) => line.split('\t'))
      .map(([wordClass, ending, replacement]) => ({
        wordClass: wordClass as WordClass,
        ending,
        replacement,
      }));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  }
}
