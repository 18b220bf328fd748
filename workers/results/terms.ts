import { UsageError } from '../../core/errors.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import { partOfSpeechOf } from '../../core/termbases/values.ts';
import { type Chunks, isEntryFormat } from '../../formats/exports/formats.ts';
import { MARK_COLUMNS } from '../../formats/exports/marks.ts';
import { exportRows } from '../../formats/exports/rows.ts';
import type { Transaction } from '../../storage/storage.ts';
import type { RankingRecord } from '../../storage/terms.ts';
import { namesTermbase } from '../extraction/options.ts';
import { type ExportRequest, type TermRow, termRows } from './term-rows.ts';

const COLUMNS = ['term', 'score', 'frequency', 'documents'];
const DETAIL_COLUMNS = ['variants', 'isName', 'context'];
const REVIEW_COLUMNS = ['verdict', 'definition', 'note'];
const SUGGESTION_COLUMNS = ['suggestedDefinition', 'suggestionSource'];

export async function* exportTerms(
  transaction: Transaction,
  ranking: RankingRecord,
  request: ExportRequest,
  heldRows?: number,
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
