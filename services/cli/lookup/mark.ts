import { InputError, UsageError } from '../../../core/errors.ts';
import { type MarkedTerm, markTerms } from '../../../core/lookup/marked-terms.ts';
import { buildMarker, TermMarker } from '../../../core/lookup/marker.ts';
import type { Morphology } from '../../../core/matching/morphology.ts';
import type { Passage } from '../../../formats/documents/passage.ts';
import { readPassages } from '../../../formats/documents/read.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import { unpack } from '../../../formats/io/archives/unpack.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import { route } from '../client/api-client.ts';
import { withApi } from '../client/connect.ts';
import { documentsAt } from '../files/protected-files.ts';
import { inform, warn } from '../messages.ts';
import { outputFormat, writeRows } from '../output.ts';
import type { MatchingFlags } from './flags.ts';
import type { QueryFlags } from './search.ts';
import { readMatching, readTermFiles, termsPaths } from './term-files.ts';
import { warningsOf } from './warnings.ts';

interface MarkFlags extends QueryFlags, MatchingFlags {
  by: 'form' | 'lemma';
  nested?: boolean;
}

type Mark = (text: string) => Promise<MarkedTerm[]>;

const COLUMNS = ['file', 'start', 'end', 'text', 'term'];
/** Below what the API takes at once. */
const PIECE = /[\s\S]{1,100000}(?=\n|$)|[\s\S]{1,100000}(?= )|[\s\S]{1,100000}/g;

function textOf(passage: Passage): string {
  if (passage.kind === 'text') return `${passage.text}\n`;
  if (passage.kind === 'boundary') return '';
  return passage.sentences.map((tokens) => `${tokens.map(({ form }) => form).join(' ')}\n`).join('');
}

async function* marksIn(file: InputFile, mark: Mark, language?: string): AsyncGenerator<Row> {
  let offset = 0;
  for await (const passage of readPassages(file, { language, ...warningsOf(file) })) {
    for (const piece of textOf(passage).match(PIECE) ?? []) {
      for (const { term, text, start, end } of await mark(piece)) {
        yield { file: file.name, start: offset + start, end: offset + end, text, term };
      }
      offset += piece.length;
    }
  }
}

async function* marksInAll(paths: string[], mark: Mark, language?: string): AsyncGenerator<Row> {
  const failures: InputError[] = [];
  let read = 0;
  for await (const found of documentsAt(paths)) {
    for await (const file of unpack(found)) {
      try {
        if (file instanceof InputError) throw file;
        yield* marksIn(file, mark, language);
        read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        failures.push(error);
      }
    }
  }
  const fatal = read === 0 ? failures.pop() : undefined;
  for (const { location, reason } of failures) warn(`${location.file}: skipped: ${reason}`);
  if (fatal) throw fatal;
}

async function localMark(flags: MarkFlags): Promise<Mark> {
  const terms = await readTermFiles(termsPaths(flags), flags);
  const marker = new TermMarker(buildMarker(terms, await readMatching(flags)));
  let morphology: Morphology | undefined;
  return async (text) => {
    if (flags.by === 'lemma') morphology ??= await morphologyFor(text, flags.lang);
    return markTerms(marker, text, { morphology, nested: flags.nested });
  };
}

async function morphologyFor(text: string, given: string | undefined): Promise<Morphology> {
  const language =
    given ?? (await import('../../../core/languages/detect.ts')).detectLanguage(text)?.language;
  if (language === undefined) throw new UsageError('cannot tell the language, which lemmas need: add --lang');
  const morphology = await (await import('../../../formats/tagging/models/morphology.ts')).loadMorphology(
    language,
  );
  if (morphology.notice) inform(morphology.notice);
  return morphology;
}

export async function markDocuments(paths: string[], flags: MarkFlags): Promise<void> {
  outputFormat(flags);
  const { list, by, nested, lang } = flags;
  if (list === undefined) return writeRows(COLUMNS, marksInAll(paths, await localMark(flags), lang), flags);
  if (flags.case || flags.loose || flags.equivalences) {
    throw new UsageError('a stored list keeps the --case, --loose and --equivalences that it was added with');
  }
  await withApi(flags, async (api) => {
    await api.get(route`/v1/term-lists/${list}`);
    const mark: Mark = async (text) =>
      (await api.post<{ items: MarkedTerm[] }>(route`/v1/term-lists/${list}/marks`, { text, by, nested }))
        .items;
    await writeRows(COLUMNS, marksInAll(paths, mark, lang), flags);
  });
}
