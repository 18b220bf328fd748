import type { InputFile } from '../io/input-file.ts';
import type { TableOptions } from '../tables/sheet.ts';

/** One language's text of a translation unit. A standalone inline code is a `CODE_MARK`. */
export interface Variant {
  /** As the file spells it, if the file says. */
  language?: string;
  text: string;
}

/** A translation unit, with its source first. What has not been translated has empty text. */
export type Unit = Variant[];

export interface BilingualOptions extends TableOptions {
  /** The codes of the wanted languages. */
  source?: string;
  target?: string;
  /** Whether spaces already separate the tokens, so that the text must be left as it is. */
  pretokenized?: boolean;
}

export type UnitReader = (file: InputFile, options: BilingualOptions) => AsyncIterable<Unit>;
