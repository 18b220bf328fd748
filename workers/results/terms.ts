import { ConflictError, UsageError } from '../../core/errors.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import { joinTexts } from '../../core/termbases/merge.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import { partOfSpeechOf } from '../../core/termbases/values.ts';
import { isNew } from '../../core/terms/ranked-term.ts';
import type { Upos } from '../../core/text/token.ts';
import { type Chunks, type ExportFormat, isEntryFormat } from '../../formats/exports/formats.ts';
import { MARK_COLUMNS, markCells } from '../../formats/exports/marks.ts';
import { exportRows } from '../../formats/exports/rows.ts';
import { JsonSpill } from '../../storage/folder/spill.ts';
import type { Storage, Transaction } from '../../storage/storage.ts';
import {
  type Decision,
  type RankingRecord,
  roundFigures,
  type StoredTerm,
  type TermRange,
} from '../../storage/terms.ts';
import { namesTermbase } from '../extraction/options.ts';
import { SentenceFinder, type TermSentences } from './sentences.ts';

/** More rows than this wait for their sentences in temporary files. */
const HELD_ROWS = 20_000;
const PAGE = 2000;
const COLUMNS = ['term', 'score', 'frequency', 'documents'];
const DETAIL_COLUMNS = ['variants', 'isName', 'context'];
const REVIEW_COLUMNS = ['verdict', 'definition', 'note'];
const SUGGESTION_COLUMNS = ['suggestedDefinition', 'suggestionSource'];

export interface ExportRequest {
  format: ExportFormat;
  /** `cutoff` also takes accepted terms from below it. No selection takes a rejected term. */
  select: 'cutoff' | 'all' | 'accepted';
  top?: number;
  /** Adds each measure's value, and the parts of the score. */
  explain: boolean;
  /** Only the terms that the job's termbase lacks. */
  new?: boolean;
}

type Range = Omit<TermRange, 'limit'>;

type TermRow = Partial<TermSentences> & {
  term: string;
  variants: string[];
  partOfSpeech?: Upos;
  verdict?: string | null;
  definition?: string | null;
  note?: string | null;
  [column: string]: unknown;
};

export async function* exportTerms(
  transaction: Transaction,
  ranking: RankingRecord,
  request: ExportRequest,
  heldRows = HELD_ROWS,
): Chunks {
  const { format, explain } = request;
  const isMarked = namesTermbase(ranking.options);
  if (request.new && !isMarked)
    throw new UsageError('new: the extract job was given no termbase to compare with');
  const rows = termRows(transaction, ranking, request, heldRows);
  if (isEntryFormat(format)) {
    const { exportEntries } = await import('../../formats/exports/entries.ts');
    const corpus = await transaction(({ corpus }) => corpus.get());
    const language = String(corpus.language);
    yield* exportEntries(format, entriesOf(rows, language), {
      title: corpus.temporary ? 'Terms' : corpus.name,
      language,
    });
    return;
  }
  const [[first], decisions] = await transaction(({ rankings }) =>
    Promise.all([rankings.terms(ranking.id, { limit: 1 }), rankings.decisions({ limit: 1 })]),
  );
  const columns = [
    ...COLUMNS,
    // A terminal has no room for sentences.
    ...(format === 'table' ? ['variants'] : DETAIL_COLUMNS),
    ...(decisions.length > 0 ? REVIEW_COLUMNS : []),
    ...(explain
      ? [...Object.keys(first?.weights ?? {}).filter((name) => !COLUMNS.includes(name)), 'why']
      : []),
    ...(isMarked ? MARK_COLUMNS : []),
    ...(format === 'table' ? [] : SUGGESTION_COLUMNS),
  ];
  yield* exportRows(format, columns, rows);
}

type Read = <Result>(query: (storage: Storage) => Promise<Result>) => Promise<Result>;

/** All is read before the first row is given, so a slow download holds no transaction open. */
async function* termRows(
  transaction: Transaction,
  ranking: RankingRecord,
  request: ExportRequest,
  heldRows: number,
): AsyncGenerator<TermRow> {
  const read: Read = (query) =>
    transaction(async (storage) => {
      if ((await storage.rankings.published())?.id === ranking.id) return query(storage);
      throw new ConflictError('the terms were replaced during the export: export them again');
    });
  const { isRepeat, joined } = conceptJoiner(await read(({ rankings }) => rankings.decisions()));
  const [rows, sentences] = [new JsonSpill<TermRow>(heldRows), new SentenceFinder(heldRows)];
  const { top = Infinity } = request;
  try {
    let count = 0;
    for await (const page of selectedTerms(read, ranking, request.select, () => top - count)) {
      for (const term of page) {
        if (term.review?.verdict === 'rejected' || (request.new && !isNew(term.inTermbase))) continue;
        const row = rowOf(roundFigures(term), request.explain);
        if (isRepeat(row)) continue;
        rows.add(Math.floor(count++ / heldRows), [row]);
        sentences.add(request.format === 'table' ? [] : term.examples);
      }
    }
    const byHand = await read(({ rankings }) => rankings.decisions({ outsideRanking: ranking.id }));
    const added = byHand
      .filter(({ verdict }) => verdict === 'accepted')
      .map((decision): TermRow => ({ ...decision, term: decision.preferred ?? decision.form, variants: [] }));
    const further = request.new ? [] : added.filter((row) => !isRepeat(row));
    await read((storage) => sentences.search(storage));

    for (let batch = 0; batch * heldRows < count; batch++) {
      const found = sentences.found(batch);
      for (const [i, row] of rows.get(batch).map(joined).entries())
        yield Object.assign(row, row.definition ? { context: found[i].context } : found[i]);
    }
    yield* further.slice(0, top - count);
  } finally {
    rows.close();
    sentences.close();
  }
}

/** In pages, each of no more than are still wanted. */
async function* selectedTerms(
  read: Read,
  ranking: RankingRecord,
  select: ExportRequest['select'],
  stillWanted: () => number,
): AsyncGenerator<StoredTerm[]> {
  const accepted: Range = { verdict: 'accepted', afterRank: select === 'cutoff' ? ranking.cutoff : 0 };
  const ranges: Range[] = {
    all: [{}],
    cutoff: [{ maxRank: ranking.cutoff }, accepted],
    accepted: [accepted],
  }[select];

  for (const range of ranges) {
    for (let afterRank = range.afterRank ?? 0; stillWanted() > 0; ) {
      const limit = Math.min(PAGE, stillWanted());
      const terms = await read(({ rankings }) => rankings.terms(ranking.id, { ...range, afterRank, limit }));
      yield terms;
      if (terms.length < limit) break;
      afterRank = terms[terms.length - 1].rank;
    }
  }
}

interface ConceptJoiner {
  /** Tells whether a row repeats a concept, and if so adds it to the first. */
  isRepeat(row: TermRow): boolean;
  /** A first row with all that was added to it. */
  joined(row: TermRow): TermRow;
}

/** Rows with one preferred form are one concept. */
function conceptJoiner(decisions: Decision[]): ConceptJoiner {
  const chosen = new Set(decisions.flatMap(({ preferred }) => (preferred ? spellingKey(preferred) : [])));
  const firsts = new Map<string, TermRow>();
  const keyOf = ({ term }: TermRow): string => (chosen.size > 0 ? spellingKey(term) : '');
  function isRepeat(row: TermRow): boolean {
    const key = keyOf(row);
    if (!chosen.has(key)) return false;
    const first = firsts.get(key);
    if (!first) {
      firsts.set(key, row);
      return false;
    }
    if (row.preferred) first.term = row.term;
    first.verdict ??= row.verdict;
    first.variants = [...new Set([...first.variants, ...row.variants])];
    if (first.frequency && row.frequency) first.frequency = Number(first.frequency) + Number(row.frequency);
    if (row.note) first.note = joinTexts(first.note ?? undefined, row.note);
    if (row.definition) first.definition = joinTexts(first.definition ?? undefined, row.definition);
    return true;
  }
  return { isRepeat, joined: (row) => firsts.get(keyOf(row)) ?? row };
}

function explanationOf({ weights, parts }: StoredTerm): Record<string, unknown> {
  const why = Object.entries(parts)
    .filter(([, value]) => Math.abs(value) >= 0.005)
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]))
    .map(([name, value]) => `${name} ${value > 0 ? '+' : ''}${value.toFixed(2)}`);
  return { ...weights, why };
}

function rowOf(stored: StoredTerm, explain: boolean): TermRow {
  const { score, frequency, documents, isName, words, review } = stored;
  const term = review?.preferred ?? stored.term;
  const variants = stored.variants
    .map(({ text }) => text)
    .filter((text) => text.toLowerCase() !== term.toLowerCase());
  const partOfSpeech = words.length === 1 ? words[0].upos : 'NOUN';
  const row = { term, score, frequency, documents, variants, isName, partOfSpeech };
  return Object.assign(
    row,
    review,
    stored.inTermbase && markCells(stored.inTermbase),
    explain ? explanationOf(stored) : undefined,
  );
}

/** A term's variants are inflections and misspellings: evidence of it, and no synonyms. */
async function* entriesOf(rows: AsyncIterable<TermRow>, language: string): AsyncGenerator<Entry> {
  for await (const { term: text, partOfSpeech, context, definition, note, ...row } of rows) {
    const term = { text, status: 'preferred', partOfSpeech: partOfSpeechOf(partOfSpeech), context } as const;
    yield {
      sections: [
        {
          language,
          terms: [term],
          definition: definition || row.suggestedDefinition,
          definitionSource: definition ? undefined : row.suggestionSource,
        },
      ],
      note: note ?? undefined,
    };
  }
}
