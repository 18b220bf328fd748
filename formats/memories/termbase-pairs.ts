import type { BothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { type Entry, languagesOf, termsIn } from '../../core/termbases/entry.ts';

/** Each term with each translation. A forbidden one counts too, since a translator may have used it. */
export function termbasePairs(
  name: string,
  entries: Entry[],
  [source, target]: BothSides<string>,
): BothSides<string>[] {
  const pairs = entries.flatMap((entry) =>
    termsIn(entry, source).flatMap((term) =>
      termsIn(entry, target).map((translation): BothSides<string> => [term.text, translation.text]),
    ),
  );
  if (pairs.length > 0) return pairs;
  const present = languagesOf(entries).join(', ') || 'none';
  throw new InputError(`has no terms in ${source} and ${target}; it has ${present}`, { file: name });
}
