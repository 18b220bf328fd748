import type { BothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { termsIn } from '../../core/termbases/entry.ts';
import type { InputFile } from '../io/input-file.ts';
import { readTermbase } from '../termbases/read.ts';

/** Each term with each translation. A forbidden one counts too, since a translator may have used it. */
export async function termbasePairs(
  file: InputFile,
  [source, target]: BothSides<string>,
): Promise<BothSides<string>[]> {
  const { entries, languages } = await readTermbase(file, { source, target });
  const pairs = entries.flatMap((entry) =>
    termsIn(entry, source).flatMap((term) =>
      termsIn(entry, target).map((translation): BothSides<string> => [term.text, translation.text]),
    ),
  );
  if (pairs.length > 0) return pairs;
  throw new InputError(`has no terms in ${source} and ${target}; it has ${languages.join(', ') || 'none'}`, {
    file: file.name,
  });
}
