import type { InputFile } from '../io/input-file.ts';
import type { DecodeOptions } from '../io/text/decode.ts';

/** One text of a program's interface. */
export interface KeyedString {
  /** Nested keys are joined by dots. A plural form ends in its category, as in `files.one`. */
  key: string;
  text: string;
  line?: number;
  /** Only where the file itself says. */
  language?: string;
  /** Whether the file says that a person has finished it, or that it needs review. */
  isFinished?: boolean;
}

/** These files are small, and are paired by key, so they are read whole. */
export type StringsReader = (file: InputFile, options: DecodeOptions) => Promise<KeyedString[]>;

/** Undoes the escapes of Java, Android and Apple. Of control characters, only their being white space matters. */
export function unescaped(text: string): string {
  return text.replace(/\\(?:[uU]([\da-fA-F]{4})|([nrtf])|(.))/gs, (_, code, control, other) => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16));
    return control ? '\n' : other;
  });
}
