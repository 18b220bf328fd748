import { createRequire } from 'node:module';
import { encodingNamed } from './encodings.ts';

/** The legacy encoding in which the bytes read best. */
export function guessEncoding(bytes: Buffer): string {
  const guess = createRequire(import.meta.url)('chardet').detect(bytes);
  return (guess && !guess.startsWith('UTF') && encodingNamed(guess)) || 'windows-1252';
}
