import type { TaggedColumns } from '../../core/text/tagged-columns.ts';
import { type TokenStream, TokenStreamBuilder } from '../../core/text/token-stream.ts';
import type { Passage } from '../../formats/documents/passage.ts';
import type { ShardStore, SourceText } from '../../storage/corpora.ts';

/** A token and the space after it, in plain text. */
export const CHARACTERS_PER_TOKEN = 5;

type ShardWriter = Pick<ShardStore, 'insert' | 'delete'>;

/** A passage with its place in its document, and its size in tokens. */
type Run = (SourceText | { stream: TokenStream } | { numbered: TaggedColumns }) & {
  documentId: number;
  part: number;
  size: number;
};

/**
 * Cuts documents into shards of about `limit` tokens. Small documents share a shard, a large one gets its own,
 * and a single text that is too long is split. Raw and tagged text never mix.
 */
export class ShardCutter {
  readonly #store: ShardWriter;
  readonly #limit: number;
  /** Whole documents that wait for more to join them. */
  #shared: Run[] = [];
  #sharedSize = 0;
  #pieces = 0;

  constructor(store: ShardWriter, limit: number) {
    this.#store = store;
    this.#limit = limit;
  }

  /** If `passages` throws, nothing of the document is kept. */
  async add(documentId: number, passages: AsyncIterable<Passage>): Promise<void> {
    const written: number[] = [];
    let held: Run[] = [];
    let size = 0;
    let splitPart: number | undefined;
    const write = async (runs: Run[]): Promise<void> => {
      const splitText = runs[0].part === splitPart ? `${documentId}.${splitPart}` : null;
      written.push(await this.#write(runs, splitText));
      held = held.slice(runs.length);
      size = sizeOf(held);
    };

    try {
      for await (const run of runsOf(documentId, passages)) {
        const last = held.at(-1);
        const startsText = last !== undefined && last.part !== run.part;
        if (startsText && (last.part === splitPart || isRaw(last) !== isRaw(run))) await write(held);
        while (held.length > 0 && size + run.size > this.#limit) {
          const earlierTexts = held.filter((each) => each.part !== run.part);
          if (earlierTexts.length === 0) splitPart = run.part;
          await write(earlierTexts.length === 0 ? held : earlierTexts);
        }
        held.push(run);
        size += run.size;
      }
    } catch (error) {
      await this.#store.delete(written);
      throw error;
    }

    if (held.length === 0) return;
    if (written.length > 0) {
      await write(held);
      // Keeps the shards in the documents' order.
      return this.flush();
    }
    const [first] = this.#shared;
    if (first && (isRaw(first) !== isRaw(held[0]) || this.#sharedSize + size > this.#limit))
      await this.flush();
    for (const run of held) this.#shared.push(run);
    this.#sharedSize += size;
  }

  async flush(): Promise<void> {
    if (this.#shared.length > 0) await this.#write(this.#shared, null);
    this.#shared = [];
    this.#sharedSize = 0;
  }

  #write(runs: Run[], splitText: string | null): Promise<number> {
    const place = {
      documentIds: [...new Set(runs.map((run) => run.documentId))],
      piece: this.#pieces++,
      splitText,
    };
    if (runs.every(isRaw)) return this.#store.insert(place, runs);
    const builder = new TokenStreamBuilder();
    for (const run of runs) {
      if ('stream' in run) builder.append(run.stream);
      else if ('numbered' in run) builder.addNumbered(run.documentId, run.part, run.numbered);
    }
    return this.#store.insert(place, builder.build());
  }
}

async function* runsOf(documentId: number, passages: AsyncIterable<Passage>): AsyncGenerator<Run> {
  let part = 0;
  let offset = 0;
  let kind: Passage['kind'] = 'boundary';
  for await (const passage of passages) {
    if (kind !== 'boundary' && passage.kind !== kind) part++;
    kind = passage.kind;
    if (passage.kind === 'text') {
      const { text, roles } = passage;
      if (/\S/.test(text))
        yield { documentId, part, offset, text, roles, size: Math.ceil(text.length / CHARACTERS_PER_TOKEN) };
      offset += text.length + 1;
    } else if (passage.kind === 'sentences' && passage.numbered) {
      yield { documentId, part, numbered: passage.numbered, size: passage.numbered.tokens.length };
    } else if (passage.kind === 'sentences') {
      // Holding a shard's tokens as objects would cost more in collecting them than reading does.
      const stream = new TokenStreamBuilder().add(documentId, part, passage.sentences).build();
      if (stream.tokens.length > 0) yield { documentId, part, stream, size: stream.tokens.length };
    }
  }
}

function isRaw(run: Run): run is SourceText & { size: number } {
  return 'text' in run;
}

function sizeOf(runs: Run[]): number {
  return runs.reduce((sum, run) => sum + run.size, 0);
}
