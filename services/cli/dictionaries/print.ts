import { printable } from '../messages.ts';
import { writeOutput } from '../output.ts';

/** Words keep their every character in a pipe or a file, but may not steer a terminal. */
export function forDisplay(text: string): string {
  return process.stdout.isTTY ? text.split('\n').map(printable).join('\n') : text;
}

export function printLines(lines: string[], out?: string): Promise<void> {
  return writeOutput(out === undefined ? forDisplay(lines.join('')) : lines.join(''), out);
}
