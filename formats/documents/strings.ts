import { shownText } from '../../core/alignment/message-forms.ts';
import { sameLanguage } from '../bilingual/languages.ts';
import type { InputFile } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { stringFormatOf } from '../strings/recognise.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

/** The texts of a program's interface, without their keys. Of several languages, the corpus's is read, or else the first. */
export async function* readStringsDocument(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const read = await stringFormatOf(await readTextHead(file, options), file.name)?.load();
  const strings = (await read?.(file, options)) ?? [];
  const languages = [...new Set(strings.flatMap(({ language }) => language ?? []))];
  const wanted = options.column ?? options.language ?? '';
  const chosen = languages.find((language) => sameLanguage(language, wanted)) ?? languages.at(0);
  if (chosen) options.declareLanguage?.(chosen);
  const inLanguage = strings.filter(({ language }) => language === chosen);
  yield* textPassages(inLanguage.map(({ text }) => shownText(text)));
}
