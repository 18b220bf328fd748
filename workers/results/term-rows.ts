import { ConflictError } from '../../core/errors.ts';
import { joinTexts } from '../../core/termbases/merge.ts';
import { spellingKey } from '../../core/termbases/text.ts';
import { isNew } from '../../core/terms/ranked-term.ts';
import type { Upos } from '../../core/text/token.ts';
import type { ExportFormat } from '../../formats/exports/formats.ts';
import { markCells } from '../../formats/exports/marks.ts';
import { JsonSpill } from '../../storage/folder/spill.ts';
import type { Storage, Transaction } from '../../storage/storage.ts';
import {
  type Decision,
  type RankingRecord,
  roundFigures,
  type StoredTerm,
  type TermRange,
} from '../../storage/terms.ts';
import { SentenceFinder, type TermSentences } from './sentences.ts';

/** More rows than this wait for their sentences in temporary files. */
const HELD_ROWS = 20_000;
const PAGE = 2000;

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

export type TermRow = Partial<TermSentences> & {
  term: string;
  variants: string[];
  partOfSpeech?: Upos;
  verdict?: string | null;
  definition?: string | null;
  note?: string | null;
  [column: string]: unknown;
};

type Read = <Result>(query: (storage: Storage) => Promise<Result>) => Promise<Result>;

/** All is read before the first row is given, so a slow download holds no transaction open. */
export async function* termRows(
  transaction: Transaction,
  ranking: RankingRecord,
  request: ExportRequest,
  heldRows = HELD_ROWS,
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
