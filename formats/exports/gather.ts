const CHUNK_CHARACTERS = 1 << 16;

/** Joins small pieces of text, since each write to a file or a socket has a price. */
export async function* gather(
  pieces: AsyncIterable<string> | Iterable<string> | Iterable<string>,
): AsyncGenerator<string> {
  let chunk = '';
  for await (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
