import { clearStatus } from './status-line.ts';

/** Keeps users' text from moving the cursor or adding lines on a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

export function inform(message: string): void {
  clearStatus();
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  inform(`warning: ${message}`);
}

export { counted } from '../../core/text/counted.ts';
