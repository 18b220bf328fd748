export const WORKING = 'Working…';

const ERASE_LINE = '\r\x1b[K';

let shown: string | undefined;

/** Writes a passing line on a terminal, in the place of the one before. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || text === shown) return;
  process.stderr.write(ERASE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  shown = text;
}

/** Must come before anything else is written to the terminal. */
export function clearStatus(): void {
  if (shown !== undefined) process.stderr.write(ERASE_LINE);
  shown = undefined;
}

/** Leaves the line up for as long as there is nothing to show in its place. */
export async function* clearingStatus<Chunk>(
  chunks: Iterable<Chunk> | AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) {
    clearStatus();
    yield chunk;
  }
}
