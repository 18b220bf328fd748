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
import type { Storage, Transaction } from '../../storage/storage.ts';
import {
  type Decision,
  type RankingRecord,
  roundFigures,
  type StoredTerm,
  type TermRange,
} from '../../storage/terms.ts';
import { namesTermbase } from '../extraction/options.ts';
import { bestSentences, type TermSentences } from './sentences.ts';

/** Each batch reads every shard for its sentences, so it is large. Whole terms are read a page at a time. */
const BATCH = 100_000;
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
): Chunks {
  const { format, explain } = request;
  const isMarked = namesTermbase(ranking.options);
  if (request.new && !isMarked)
    throw new UsageError('new: the extract job was given no termbase to compare with');
  const rows = termRows(transaction, ranking, request);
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

/** A slow download holds no transaction open, so each batch checks that the ranking is still the same one. */
async function* termRows(
  transaction: Transaction,
  ranking: RankingRecord,
  request: ExportRequest,
): AsyncGenerator<TermRow> {
  const { select, top = Infinity } = request;
  const read = <Result>(query: (storage: Storage) => Promise<Result>): Promise<Result> =>
    transaction(async (storage) => {
      if ((await storage.rankings.published())?.id === ranking.id) return query(storage);
      throw new ConflictError('the terms were replaced during the export: export them again');
    });
  const accepted: Range = { verdict: 'accepted', afterRank: select === 'cutoff' ? ranking.cutoff : 0 };
  const ranges: Range[] = {
    all: [{}],
    cutoff: [{ maxRank: ranking.cutoff }, accepted],
    accepted: [accepted],
  }[select];

  const isRepeat = conceptJoiner(await read(({ rankings }) => rankings.decisions()));
  let left = top;
  const batch: { row: TermRow; examples: number[] }[] = [];
  async function* flush(): AsyncGenerator<TermRow> {
    const held = batch.splice(0);
    const sentences = request.format === 'table' ? [] : await read((storage) => bestSentences(storage, held));
    for (const [i, { row }] of held.entries())
      yield Object.assign(row, row.definition ? { context: sentences[i]?.context } : sentences[i]);
  }
  for (const range of ranges) {
    for (let afterRank = range.afterRank ?? 0; left > 0; ) {
      const limit = Math.min(PAGE, left);
      const terms = await read(({ rankings }) => rankings.terms(ranking.id, { ...range, afterRank, limit }));
      for (const term of terms) {
        if (term.review?.verdict === 'rejected' || (request.new && !isNew(term.inTermbase))) continue;
        const row = rowOf(roundFigures(term), request.explain);
        if (isRepeat(row)) continue;
        batch.push({ row, examples: term.examples });
        left--;
      }
      if (batch.length >= BATCH) yield* flush();
      if (terms.length < limit) break;
      afterRank = terms[terms.length - 1].rank;
    }
  }
  const byHand = await read(({ rankings }) => rankings.decisions({ outsideRanking: ranking.id }));
  const added = byHand
    .filter(({ verdict }) => verdict === 'accepted')
    .map((decision): TermRow => ({ ...decision, term: decision.preferred ?? decision.form, variants: [] }));
  const further = request.new ? [] : added.filter((row) => !isRepeat(row));
  yield* flush();
  yield* further.slice(0, left);
}

/** Rows with one preferred form are one concept. Tells whether a row repeats one, and if so adds it to the first. */
function conceptJoiner(decisions: Decision[]): (row: TermRow) => boolean {
  const chosen = new Set(decisions.flatMap(({ preferred }) => (preferred ? spellingKey(preferred) : [])));
  const firsts = new Map<string, TermRow>();
  return (row) => {
    const key = chosen.size > 0 ? spellingKey(row.term) : '';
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
  };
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
