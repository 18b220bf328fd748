import type { InputFile } from '../../../formats/io/input-file.ts';
import { warn } from '../messages.ts';

/** Reader options that show each warning with the file's name. */
export function warningsOf(file: Pick<InputFile, 'name'>): { warn(message: string): void } {
  return { warn: (message) => warn(`${file.name}: ${message}`) };
}
