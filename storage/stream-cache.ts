import type { TokenStream } from '../core/text/token-stream.ts';

const MAX_TOKENS = 5_000_000;

/** The streams used last. A shard never changes and its id is never reused, so nothing here goes stale. */
export class StreamCache {
  readonly #streams = new Map<number, TokenStream>();
  #tokens = 0;

  async get(shardId: number, load: () => Promise<TokenStream>): Promise<TokenStream> {
    const stream = this.#streams.get(shardId) ?? (await load());
    if (!this.#streams.delete(shardId)) this.#tokens += stream.tokens.length;
    this.#streams.set(shardId, stream);
    for (const [id, oldest] of this.#streams) {
      if (this.#tokens <= MAX_TOKENS) break;
      this.#streams.delete(id);
      this.#tokens -= oldest.tokens.length;
    }
    return stream;
  }
}
