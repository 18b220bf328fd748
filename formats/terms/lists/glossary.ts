import { InputError } from '../../../core/errors.ts';
import { primaryOf } from '../../../core/termbases/entry.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { TableOptions } from '../../tables/sheet.ts';
import { readTermbase } from '../../termbases/read.ts';
import { tagIn, textsIn } from './read.ts';

export interface GlossaryOptions extends TableOptions {
  /** Language codes, which pick the columns of a table or the terms of a termbase. */
  source?: string;
  target?: string;
}

type TermPair = [source: string, target: string];

/** The pairs of a bilingual table or termbase, normalised. A term without a translation is left out. */
export async function readGlossary(file: InputFile, options: GlossaryOptions = {}): Promise<TermPair[]> {
  const read = await readTermbase(file, options);
  const { entries, languages, format } = read;
  if (entries.length === 0) return [];
  const wanted = [options.source, options.target].map((code) => code && tagIn(file, read, code));
  const others = [...new Set(languages.map(primaryOf))].filter(
    (code) => !wanted.some((tag) => tag && primaryOf(tag) === code),
  );
  const [source, target] = wanted.map((tag) => tag ?? others.shift());
  // A table's first two columns are its source and target.
  if (!source || !target || (others.length > 0 && wanted.includes(undefined) && format !== 'table')) {
    const reason = `has terms in ${languages.join(', ')}; name two languages with --source and --target`;
    throw new InputError(reason, { file: file.name });
  }
  return entries.flatMap((entry) =>
    textsIn(entry, source).flatMap((term) => textsIn(entry, target).map((other): TermPair => [term, other])),
  );
}
