import { type BothSides, onBothSides } from '../../../core/alignment/bitext.ts';
import { InputError } from '../../../core/errors.ts';
import { type Languages, languageTag } from '../../../formats/bilingual/languages.ts';
import { readPairs, settleLanguages } from '../../../formats/bilingual/read.ts';
import { type BilingualInput, findSources } from '../../../formats/bilingual/sources.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { type ParallelText, TEXTS } from './channels.ts';
import type { ParallelTextOptions } from './options.ts';

/** The work of aligning is in cells: source tokens times target tokens. A shard has about this many per shard token. */
const CELLS_PER_SHARD_TOKEN = 15;
const BYTES_PER_TOKEN = 5;
const SAMPLE_CHARACTERS = 10_000;

type Context = TaskContext<ParallelTextOptions>;

/** Cuts pairs into shards of about equal work. Where it cuts depends on the text alone. */
class PairCutter {
  pairs = 0;
  shards = 0;
  readonly samples = ['', ''];
  readonly #context: Context;
  #held: BothSides<string[]> = [[], []];
  #cells = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  get isFull(): boolean {
    return this.#cells >= this.#context.shardTokens * CELLS_PER_SHARD_TOKEN;
  }

  add(pair: BothSides<string>): void {
    const [source, target] = pair.map((text) => 1 + Buffer.byteLength(text) / BYTES_PER_TOKEN);
    const { maxLength } = this.#context.options;
    this.#cells += Math.max(Math.min(source, maxLength) * Math.min(target, maxLength), 2 * (source + target));
    this.pairs++;
    for (let side = 0; side < 2; side++) {
      this.#held[side].push(pair[side]);
      if (this.samples[side].length < SAMPLE_CHARACTERS && pair[0] !== pair[1])
        this.samples[side] += `${pair[side].slice(0, 500)}\n`;
    }
  }

  async flush(): Promise<void> {
    if (this.#held[0].length === 0) return;
    await this.#context.exchange.put(TEXTS, this.#held, { part: this.shards++ });
    this.#held = [[], []];
    this.#cells = 0;
  }
}

async function inputsOf({ documents: store, options, warn }: Context): Promise<BilingualInput[]> {
  const { source, target, pretokenized } = options;
  const documents = await store.list();
  if (documents.length === 0) throw new InputError('the corpus is empty: it has no documents');
  return documents.map((document) => ({
    file: store.open(document),
    options: {
      ...document.settings,
      source,
      target,
      pretokenized,
      warn: (text) => warn(text, document.name),
    },
  }));
}

/** Reads every document, in the order they were added, into shards of raw pairs. */
export async function readParallelText(context: Context): Promise<ParallelText> {
  const cutter = new PairCutter(context);
  const faults: { error: InputError; pairsKept: number }[] = [];
  let languages: Languages = [context.options.source, context.options.target];
  for (const [index, source] of (await findSources(await inputsOf(context))).entries()) {
    const pairsBefore = cutter.pairs;
    try {
      if (source instanceof InputError) throw source;
      if (context.culprits.includes(index))
        throw new InputError('reading it crashed a worker, or took too much memory', { file: source.name });
      await context.suspect(index);
      languages = await settleLanguages(source, languages);
      for await (const pair of readPairs(source, languages)) {
        cutter.add(pair);
        if (cutter.isFull) await cutter.flush();
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ error, pairsKept: cutter.pairs - pairsBefore });
    }
  }
  await cutter.flush();

  const { pairs, shards, samples } = cutter;
  if (pairs === 0) throw faults[0]?.error ?? new InputError('the corpus holds no translation units');
  for (const { error, pairsKept } of faults) {
    const { file, line } = error.location;
    const cause = line === undefined ? error.reason : `line ${line}: ${error.reason}`;
    context.warn(pairsKept === 0 ? `skipped: ${cause}` : `cut short after unit ${pairsKept}: ${cause}`, file);
  }
  const detect = languages.includes(undefined)
    ? (await import('../../../core/languages/detect.ts')).detectLanguage
    : undefined;
  const tags = onBothSides((side) =>
    languageTag(languages[side] ?? detect?.(samples[side])?.language ?? 'und'),
  );
  return { languages: tags, pairs, shards };
}
