import { InputError, messageOf } from '../../core/errors.ts';
import { LanguageTally } from '../../core/languages/passages.ts';
import { languageName, primaryLanguage } from '../../core/text/language-code.ts';
import type { Passage, ReadOptions } from '../../formats/documents/passage.ts';
import { readDocument } from '../../formats/documents/read.ts';
import type { ReadOutcome, StoredDocument } from '../../storage/corpora.ts';
import { StorageError } from '../../storage/errors.ts';
import type { TaskContext } from '../contract/definition.ts';
import { relatedFile } from './related-file.ts';
import { ShardCutter } from './shard-cutter.ts';

const MAX_WARNINGS = 20;

/** Turns documents into shards, and returns how many it read. A bad one is recorded as such, and the rest go on. */
export async function readDocuments(context: TaskContext<unknown>, ids: number[]): Promise<number> {
  const { shards } = context;
  const { language } = await context.corpus.get();
  const cutter = new ShardCutter(
    {
      insert(place, content) {
        if ('tokens' in content) context.countTokens(content.tokens.length);
        return shards.insert(place, content);
      },
      delete: (ids) => shards.delete(ids),
    },
    context.shardTokens,
  );
  const documents = await context.documents.byIds(ids);
  for (const document of documents) {
    let outcome = failure('reading it crashed a worker, or took too much memory or time');
    if (!context.culprits.includes(document.id)) {
      await context.suspect(document.id);
      outcome = await readOne(context, cutter, document, language ?? undefined);
    }
    // If the database was what failed, the transaction is broken and this throws: the file is not blamed.
    await context.documents.record(document.id, outcome);
  }
  await cutter.flush();
  return documents.length;
}

async function readOne(
  { documents }: TaskContext<unknown>,
  cutter: ShardCutter,
  document: StoredDocument,
  language: string | undefined,
): Promise<ReadOutcome> {
  const warnings: string[] = [];
  let declared: string | undefined;
  const tally = new LanguageTally();
  let characters = 0;
  const options: ReadOptions = {
    language,
    ...document.settings,
    allText: 'allText' in document.settings,
    warn: (message) => void (warnings.length < MAX_WARNINGS && warnings.push(message)),
    declareLanguage: (code) => {
      declared = code;
    },
    sibling: (path) => relatedFile(documents, document.name, path),
  };
  async function* sampled(): AsyncGenerator<Passage> {
    for await (const passage of readDocument(documents.open(document), options)) {
      characters += lengthOf(passage);
      if (passage.kind === 'text') tally.add(passage.text);
      else if (tally.wantsSample) tally.addToSample(textOf(passage));
      yield passage;
    }
  }

  try {
    await cutter.add(document.id, sampled());
  } catch (error) {
    if (error instanceof StorageError) throw error;
    return failure(causeOf(error, document.name));
  }
  const detected = await tally.main();
  // What a file declares is often its template's language, so a certain detection overrules it.
  const found = detected?.confident ? detected.language : (usableCode(declared) ?? detected?.language);
  return {
    language: found ?? null,
    languageIsCertain: detected?.confident ?? false,
    languages: tally.sizes(),
    characters,
    error: null,
    warnings,
  };
}

function failure(error: string): ReadOutcome {
  return { language: null, languageIsCertain: false, languages: {}, characters: 0, error, warnings: [] };
}

export function causeOf(error: unknown, name: string): string {
  if (!(error instanceof InputError) || (error.location.file ?? name) !== name) return messageOf(error);
  const { line, column } = error.location;
  if (line === undefined) return error.reason;
  return `line ${line}${column === undefined ? '' : `, column ${column}`}: ${error.reason}`;
}

function usableCode(declared: string | undefined): string | undefined {
  const language = primaryLanguage(declared ?? '');
  return languageName(language) ? language : undefined;
}

export function textOf(passage: Passage): string {
  if (passage.kind !== 'sentences') return passage.kind === 'text' ? passage.text : '';
  return passage.sentences.map((sentence) => sentence.map((token) => token.form).join(' ')).join('\n');
}

function lengthOf(passage: Passage): number {
  if (passage.kind !== 'sentences') return passage.kind === 'text' ? passage.text.length : 0;
  if (passage.numbered) {
    const { types, tokens, starts } = passage.numbered;
    const last = tokens.length - 1;
    return starts[last] + types[tokens[last]].form.length + 1 - starts[0];
  }
  let length = 0;
  for (const sentence of passage.sentences) for (const token of sentence) length += token.form.length + 1;
  return length;
}
