import type { BothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { type CheckedFile, findTexts } from '../../formats/checking/texts.ts';
import type { TaskContext } from '../contract/definition.ts';
import { GLOSSARIES, type Layout, SAMPLES, SEGMENTS, type Segment } from './channels.ts';
import type { CheckOptions } from './options.ts';
import { glossaryIn, termSources } from './terms.ts';

type Context = TaskContext<CheckOptions>;

/** Checking is quick, and most of a task's work is in the words that it meets first. */
const CHARACTERS_PER_SHARD_TOKEN = 120;
const SAMPLE_PAIRS = 3000;

/** Cuts the segments of one glossary's languages into shards. */
class ShardCutter {
  readonly sample: BothSides<string>[] = [];
  readonly glossary: number;
  readonly #context: Context;
  readonly #shards: number[];
  #held: Segment[] = [];
  #characters = 0;

  constructor(context: Context, shards: number[], glossary: number) {
    this.#context = context;
    this.#shards = shards;
    this.glossary = glossary;
  }

  async addAll({ units }: CheckedFile, file: number): Promise<number> {
    let count = 0;
    for await (const { id, line, texts } of units()) {
      count++;
      this.#held.push({ file, segment: id ?? String(count), line, texts });
      this.#characters += texts[0].length + texts[1].length;
      if (this.sample.length < SAMPLE_PAIRS && texts.every(Boolean)) this.sample.push(texts);
      if (this.#characters >= this.#context.shardTokens * CHARACTERS_PER_SHARD_TOKEN) await this.flush();
    }
    return count;
  }

  async flush(): Promise<void> {
    if (this.#held.length === 0) return;
    await this.#context.exchange.put(SEGMENTS, this.#held, { part: this.#shards.push(this.glossary) - 1 });
    [this.#held, this.#characters] = [[], 0];
  }
}

/** Reads the terms, and every document into shards of segments. A file that fails is named, and the rest go on. */
export async function readSegments(context: Context): Promise<Layout> {
  const { documents: store, exchange, options, warn } = context;
  const sources = await termSources(context);
  const documents = await store.list();
  const layout: Layout = { files: [], failures: [], shards: [] };
  const errors: InputError[] = [];
  const { source, target, language } = options;
  const inputs = documents.flatMap((document) => {
    const file = store.open(document);
    if (!context.culprits.includes(document.id))
      return {
        file,
        options: { ...document.settings, source, target, warn: (text: string) => warn(text, file.name) },
      };
    errors.push(new InputError('reading it crashed a worker, or took too much memory', { file: file.name }));
    return [];
  });
  const beforeReading = async (name: string): Promise<void> => {
    const document = documents.find((one) => one.name === name);
    if (document) await context.suspect(document.id);
  };
  const termLanguages = sources.flatMap(({ languages }) => languages);

  const cutters = new Map<string, ShardCutter>();
  let cutter: ShardCutter | undefined;
  for await (const text of findTexts(inputs, {
    source,
    target,
    language,
    termLanguages,
    warn,
    beforeReading,
  })) {
    try {
      if (text instanceof InputError) throw text;
      const { name, languages } = text;
      if (cutter !== cutters.get(languages.join())) await cutter?.flush();
      cutter = cutters.get(languages.join());
      if (!cutter) {
        await exchange.put(GLOSSARIES, await glossaryIn(languages, sources), { part: cutters.size });
        cutter = new ShardCutter(context, layout.shards, cutters.size);
        cutters.set(languages.join(), cutter);
      }
      const count = await cutter.addAll(text, layout.files.push({ name, languages }) - 1);
      if (count === 0) throw new InputError('has no text to check', { file: name });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isOwn = text instanceof InputError || error.location.file === text.name;
      errors.push(isOwn ? error : new InputError(error.message, { file: text.name }));
    }
  }
  await cutter?.flush();
  if (layout.shards.length === 0) throw errors[0] ?? new InputError('there is no text to check');
  for (const { sample, glossary } of cutters.values())
    await exchange.put(SAMPLES, sample, { part: glossary });
  for (const { reason, location } of errors) {
    const failure = {
      name: location.file ?? '',
      reason: location.line ? `line ${location.line}: ${reason}` : reason,
    };
    layout.failures.push(failure);
    warn(`not checked to its end: ${failure.reason}`, failure.name);
  }
  return layout;
}
