import type { RoleSpan } from '../../core/text/roles/role.ts';
import type { TaggedColumns } from '../../core/text/tagged-columns.ts';
import type { Sentence } from '../../core/text/token.ts';
import type { InputFile } from '../io/input-file.ts';

export interface RoledText {
  text: string;
  /** The characters that are not plain running text. */
  roles?: RoleSpan[];
}

/** What a document reader yields, in reading order. */
export type Passage =
  /** Whole lines of normalised text, without the last line break. No sentence runs over a line break. */
  | ({ kind: 'text' } & RoledText)
  /** Sentences that came tagged. Their offsets rise through the file. `numbered` is the same, and cheaper to use. */
  | { kind: 'sentences'; readonly sentences: Sentence[]; numbered?: TaggedColumns }
  /** The start of another text within the file, such as CoNLL-U's `# newdoc`. */
  | { kind: 'boundary' };

/** What a user can say about how files are to be read. It is stored with each document. */
export type ReadSettings = {
  encoding?: string;
  /** The corpus's language, where known: it picks the side of a bilingual file. */
  language?: string;
  /** The column or field that holds the text of a table or of JSON Lines. */
  column?: string;
  sheet?: string;
  tagset?: string;
  /** Takes references, navigation and code as prose. */
  allText?: boolean;
};

export interface ReadOptions extends ReadSettings {
  /** Reports what did not stop the reading. The caller adds the file's name. */
  warn(message: string): void;
  /** Tells the language that the file itself declares. */
  declareLanguage?(language: string): void;
  /** Another of the user's files, by its path relative to this one. */
  sibling?(path: string): Promise<InputFile | undefined>;
}

/** Reads one format. It throws an `InputError` when the file cannot be used. */
export type DocumentReader = (file: InputFile, options: ReadOptions) => AsyncIterable<Passage>;
