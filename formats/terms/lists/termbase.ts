import { InputError } from '../../../core/errors.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import { readTbx } from '../tbx.ts';

/** A TBX file's concepts, each with its terms by primary language. */
export interface Termbase {
  languages: string[];
  concepts: Map<string, string[]>[];
}

/** Reads a termbase, which must have the languages that were asked for. */
export async function readTermbase(
  file: InputFile,
  wanted: (string | undefined)[],
  options: DecodeOptions,
): Promise<Termbase> {
  const concepts: Map<string, string[]>[] = [];
  for await (const sections of readTbx(file, options)) {
    const concept = new Map<string, string[]>();
    for (const { language, terms } of sections) {
      const primary = primaryLanguage(language);
      concept.set(primary, [...(concept.get(primary) ?? []), ...terms]);
    }
    concepts.push(concept);
  }
  const languages = [...new Set(concepts.flatMap((concept) => [...concept.keys()]))];
  const missing = wanted.find((code) => code !== undefined && !languages.includes(primaryLanguage(code)));
  if (missing && concepts.length > 0) {
    throw new InputError(`has no terms in "${missing}", only in ${languages.join(', ')}`, {
      file: file.name,
    });
  }
  return { languages, concepts };
}
