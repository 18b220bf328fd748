import { InputError } from '../../core/errors.ts';
import type { EquivalenceClass } from '../../core/lookup/equivalences.ts';
import type { InputFile } from '../io/input-file.ts';
import { type DecodeOptions, readText } from '../io/text/decode.ts';

const NAMED = new Map(Object.entries({ space: ' ', hyphen: '-', tilde: '~', nothing: '' }));

/** A class a line, its members between `~` or tabs: `α ~ alpha`, `hyphen ~ space`. `#` begins a comment line. */
export async function readEquivalences(
  file: InputFile,
  options: DecodeOptions = {},
): Promise<EquivalenceClass[]> {
  const lines = (await readText(file, options)).normalize('NFC').split('\n');
  return lines.flatMap((line, index) => {
    if (/^\s*(#|$)/.test(line)) return [];
    const written = line.split(/[~\t]/).map((member) => member.trim());
    const members = written
      .filter(Boolean)
      .map((member) => NAMED.get(member) ?? member.replace(/^"(.*)"$/, '$1'));
    if (new Set(members).size > 1) return [[...new Set(members)]];
    const reason = 'a line needs two or more spellings, as in "e ~ é" or "space ~ hyphen"';
    throw new InputError(reason, { file: file.name, line: index + 1 });
  });
}
