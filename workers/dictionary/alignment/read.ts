import type { BothSides } from '../../../core/alignment/bitext.ts';
import { messageForms } from '../../../core/alignment/message-forms.ts';
import { RepeatFilter } from '../../../core/alignment/repeats.ts';
import { InputError } from '../../../core/errors.ts';
import { USUAL_SOURCE } from '../../../formats/bilingual/gettext.ts';
import { languageTag } from '../../../formats/bilingual/languages.ts';
import {
  countedTexts,
  OtherLanguagesError,
  placeOf,
  readUnits,
  settleLanguages,
} from '../../../formats/bilingual/read.ts';
import { ReadingLog } from '../../../formats/bilingual/reading-log.ts';
import { type BilingualInput, findSources, type UnitSource } from '../../../formats/bilingual/sources.ts';
import { kindOfFile } from '../../../formats/file-kinds/recognise.ts';
import { findSourcesAndDocuments } from '../../../formats/memories/sources.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { type ParallelText, PLACES, TEXTS } from './channels.ts';
import { documentAlignment } from './documents.ts';
import type { ParallelTextOptions } from './options.ts';

/** The work of aligning is in cells: source tokens times target tokens. A shard has about this many per shard token. */
const CELLS_PER_SHARD_TOKEN = 15;
const BYTES_PER_TOKEN = 5;
const SAMPLE_CHARACTERS = 10_000;
/** Beyond so many files in other languages, as in an application's folder of translations, they are only counted. */
const MOST_NAMED_FILES = 5;

type Context = TaskContext<ParallelTextOptions>;

const likelyTokens = (text: string): number => 1 + Buffer.byteLength(text) / BYTES_PER_TOKEN;

/** Cuts pairs into shards of about equal work. Where it cuts depends on the text alone. */
class PairCutter {
  pairs = 0;
  shards = 0;
  readonly samples = ['', ''];
  readonly #context: Context;
  #held: BothSides<string[]> = [[], []];
  #places: string[] = [];
  #cells = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  get isFull(): boolean {
    return this.#cells >= this.#context.shardTokens * CELLS_PER_SHARD_TOKEN;
  }

  add(pair: BothSides<string>, place?: string): void {
    if (place !== undefined) this.#places.push(place);
    const source = likelyTokens(pair[0]);
    const target = likelyTokens(pair[1]);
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
    const part = this.shards++;
    for (const [partition, texts] of this.#held.entries())
      await this.#context.exchange.put(TEXTS, texts, { partition, part });
    if (this.#places.length > 0) await this.#context.exchange.put(PLACES, this.#places, { part });
    this.#places = [];
    this.#held = [[], []];
    this.#cells = 0;
  }
}

async function inputsOf({ documents: store, options, warn }: Context): Promise<BilingualInput[]> {
  const { source, target, pretokenized, sourceColumn, targetColumn } = options;
  const documents = await store.list();
  if (documents.length === 0) throw new InputError('the corpus is empty: it has no documents');
  return documents.map((document) => ({
    file: store.open(document),
    options: {
      ...document.settings,
      source,
      target,
      pretokenized,
      sourceColumn,
      targetColumn,
      warn: (text) => warn(text, document.name),
    },
  }));
}

async function memoriesAmong(inputs: BilingualInput[]): Promise<BilingualInput[]> {
  const memories: BilingualInput[] = [];
  for (const input of inputs) if ((await kindOfFile(input.file)) === 'memory') memories.push(input);
  return memories;
}

/** Text that comes in tokens is parallel by line, or else wrong. */
async function sourcesOf(context: Context): Promise<(UnitSource | InputError)[]> {
  const inputs = await inputsOf(context);
  if (context.options.pretokenized) return findSources(inputs);
  if (context.options.memoriesOnly) return findSources(await memoriesAmong(inputs));
  return findSourcesAndDocuments(inputs, await documentAlignment(context, inputs));
}

interface Fault {
  error: InputError;
  pairsKept: number;
}

function reportFaults({ warn }: Context, faults: Fault[]): void {
  const foreign = faults.filter(({ error }) => error instanceof OtherLanguagesError);
  const unnamed = new Set(foreign.slice(MOST_NAMED_FILES));
  for (const { error, pairsKept } of faults.filter((fault) => !unnamed.has(fault))) {
    const { file, line } = error.location;
    const cause = line === undefined ? error.reason : `line ${line}: ${error.reason}`;
    warn(pairsKept === 0 ? `skipped: ${cause}` : `cut short after unit ${pairsKept}: ${cause}`, file);
  }
  if (unnamed.size > 0) warn(`further files in other languages were skipped: ${unnamed.size}`);
}

/** The language of a side that nothing names. */
async function guessLanguage({ warn }: Context, sample: string, side: 'source' | 'target'): Promise<string> {
  const { detectLanguage } = await import('../../../core/languages/detect.ts');
  const { language = 'und', confident = false } = detectLanguage(sample) ?? {};
  // Messages are too terse to be sure of, and their source is English as a rule.
  if (!confident && language !== 'und' && !(side === 'source' && language === USUAL_SOURCE))
    warn(`the ${side} language was taken to be ${language}, which is a guess; --${side} overrides it`);
  return language;
}

/** Reads every document, in the order they were added, into shards of raw pairs. A search for terms wants each pair once. */
export async function readParallelText(context: Context, isForTerms: boolean): Promise<ParallelText> {
  const {
    source: askedSource,
    target: askedTarget,
    approval = 'human',
    pretokenized,
    links,
  } = context.options;
  const cutter = new PairCutter(context);
  const repeats = isForTerms ? new RepeatFilter() : undefined;
  const log = new ReadingLog([askedSource, askedTarget], approval);
  const faults: Fault[] = [];
  for (const [index, source] of (await sourcesOf(context)).entries()) {
    const pairsBefore = cutter.pairs;
    try {
      if (source instanceof InputError) throw source;
      if (context.culprits.includes(index))
        throw new InputError('reading it crashed a worker, or took too much memory', { file: source.name });
      await context.suspect(index);
      const languages = log.open(await settleLanguages(source, log.wanted));
      let number = 0;
      for await (const unit of readUnits(source, languages, log.observe)) {
        const message = countedTexts(unit, approval);
        const place = isForTerms ? placeOf(unit, source.name, ++number) : undefined;
        // Links have one line for each unit.
        for (const pair of pretokenized ? [message] : messageForms(message).slice(links ? -1 : 0))
          if (repeats?.isNew(pair) ?? true) cutter.add(pair, place);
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
  reportFaults(context, faults);
  for (const warning of log.warnings()) context.warn(warning);
  const [source, target] = log.languages;
  const languages: BothSides<string> = [
    languageTag(source ?? (await guessLanguage(context, samples[0], 'source'))),
    languageTag(target ?? (await guessLanguage(context, samples[1], 'target'))),
  ];
  const { unapproved, columns } = log;
  return { languages, pairs, shards, unapproved, repeated: repeats?.count ?? 0, columns: [...columns] };
}
