import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedLength } from '../../core/tagging/lemma-edit.ts';
import { packagePath } from '../../formats/io/package-path.ts';

/** Builds the file that `StemDictionary` reads. */
export class StemList {
  readonly #endings: Record<string, string>;
  readonly #kinds = new Map<string, Set<string>>();

  /** From a letter that names a kind of stem to the pattern of all that may follow it. */
  constructor(endings: Record<string, string>) {
    this.#endings = endings;
  }

  add(stem: string, kinds: string, lemma: string, partOfSpeech: string): void {
    const shared = sharedLength(stem, lemma);
    const edit = stem === lemma ? '' : `\t${stem.length - shared}\t${lemma.slice(shared)}`;
    const key = `${stem}/\t${partOfSpeech}${edit}`;
    this.#kinds.set(key, new Set([...(this.#kinds.get(key) ?? []), ...kinds]));
  }

  toString(): string {
    const endings = Object.entries(this.#endings).map((entry) => entry.join('\t'));
    const stems = Array.from(this.#kinds, ([key, kinds]) => key.replace('/', `/${[...kinds].join('')}`));
    return [...endings, '', ...stems.sort(), ''].join('\n');
  }
}

/** Reads a word list that no package has, from the folder in WORD_LISTS. models/taggers/README.md says where each is published. */
export function wordListLines(...path: string[]): string[] {
  const folder = process.env.WORD_LISTS ?? packagePath('..', 'shared', 'data', 'word-lists');
  return readFileSync(join(folder, ...path), 'utf8').split(/\r?\n/);
}

/** Writes out letters that stand for several, as vowel harmony has them. */
export function harmonised(pattern: string, letters: Record<string, string>): string {
  return pattern.replace(/[A-Z]/g, (letter) => `[${letters[letter]}]`);
}
