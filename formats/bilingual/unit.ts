import type { InputFile } from '../io/input-file.ts';
import type { TableOptions } from '../tables/sheet.ts';

/** One language's text of a translation unit. A standalone inline code is a `CODE_MARK`. */
export interface Variant {
  /** As the file spells it, if the file says. */
  language?: string;
  text: string;
  /** In a table, the column's heading in quotation marks, or its number. */
  column?: string;
}

/** How far a translation has come. */
export type UnitState =
  /** It translates a similar source, or an earlier one. */
  | 'fuzzy'
  | 'rejected'
  /** A machine wrote it, and no person has confirmed it. */
  | 'machine'
  | 'unconfirmed'
  /** A translator confirmed it, or a reviewer. */
  | 'approved';

/** What a file says of a unit besides its text. Each is there only if the format has it. */
export interface UnitFacts {
  /** Its own id or key. The sentences and plural forms of one unit share it. */
  id?: string;
  /** That of the translation, where it has a line of its own. */
  line?: number;
  /** The file that holds the translation, where the source is in another. */
  file?: string;
  state?: UnitState;
  isLocked?: boolean;
}

export interface Unit extends UnitFacts {
  /** The source comes first. What has not been translated has empty text. */
  variants: Variant[];
}

export interface BilingualOptions extends TableOptions {
  /** The codes of the wanted languages. */
  source?: string;
  target?: string;
  /** Whether spaces already separate the tokens, so that the text must be left as it is. */
  pretokenized?: boolean;
  /** A table's columns, by heading, number or letter. */
  sourceColumn?: string;
  targetColumn?: string;
}

/** A user's file, with how it is to be read. */
export interface BilingualInput {
  file: InputFile;
  options: BilingualOptions;
}

export type UnitReader = (file: InputFile, options: BilingualOptions) => AsyncIterable<Unit>;
