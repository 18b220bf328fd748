import {
  type ReviewedEntry,
  type ReviewedTranslation,
  standingTranslations,
} from '../../core/glossaries/review.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import { partOfSpeechOf } from '../../core/termbases/values.ts';
import type { Row } from './cells.ts';
import { byPreference, exportEntries } from './entries.ts';
import { type Chunks, isEntryFormat } from './formats.ts';
import { gather } from './gather.ts';
import type { GlossaryFormat } from './glossary-formats.ts';
import { MARK_COLUMNS, markCells } from './marks.ts';
import { exportRows } from './rows.ts';

const COLUMNS = [
  'source',
  'target',
  'score',
  'probability',
  'frequency',
  'inconsistent',
  'alternatives',
  'source example',
  'target example',
  'status',
  'note',
  'used in',
];
/** What fits on a terminal. */
const TABLE_COLUMNS = COLUMNS.slice(0, 7);

export interface GlossaryHeader {
  title: string;
  source: string;
  target: string;
  /** Whether the pairs were compared with a termbase. */
  isMarked?: boolean;
}

type Entries = AsyncIterable<ReviewedEntry>;
type Pair = [ReviewedEntry, ReviewedTranslation];

/** Every pair by falling score. A further translation waits until the entries have come down to its score. */
async function* pairsByScore(entries: Entries): AsyncGenerator<Pair> {
  const waiting: Pair[] = [];
  for await (const entry of entries) {
    while (waiting.length > 0 && waiting[0][1].score >= entry.score) yield waiting.shift() as Pair;
    for (const translation of standingTranslations(entry)) {
      const place = waiting.findIndex(([, other]) => other.score < translation.score);
      waiting.splice(place < 0 ? waiting.length : place, 0, [entry, translation]);
    }
  }
  yield* waiting;
}

const percent = (probability: number): string => `${Math.round(100 * probability)}%`;

function alternativesOf([entry, translation]: Pair): string[] {
  return standingTranslations(entry).flatMap((other) => (other === translation ? [] : other.target));
}

async function* rowsOf(entries: Entries): AsyncGenerator<Row> {
  for await (const [entry, translation] of pairsByScore(entries)) {
    const { target, score, probability, frequency, examples } = translation;
    yield {
      source: entry.source,
      target,
      score,
      probability,
      frequency,
      inconsistent: entry.inconsistent ? 'yes' : 'no',
      alternatives: alternativesOf([entry, translation]),
      'source example': examples[0]?.source.text,
      'target example': examples[0]?.target.text,
      status: entry.verdict,
      note: translation.note ?? entry.note,
      ...markCells(translation.inTermbase),
      'used in': examples.flatMap(({ place }) => place ?? []),
    };
  }
}

/** Source, target and a comment, with no header. */
async function* omegaTLines(entries: Entries): AsyncGenerator<string> {
  for await (const [entry, { target, probability, frequency, note }] of pairsByScore(entries)) {
    const usage =
      frequency > 0
        ? `${percent(probability)}, ${frequency}×${entry.inconsistent ? ', inconsistent' : ''}`
        : '';
    // OmegaT takes a line that starts with # for a comment.
    yield `${entry.source.replace(/^#/, ' #')}\t${target}\t${(note ?? entry.note ?? usage).replace(/\p{Cc}+/gu, ' ')}\n`;
  }
}

async function* termEntriesOf(entries: Entries, header: GlossaryHeader): AsyncGenerator<Entry> {
  for await (const entry of entries) {
    const translations = standingTranslations(entry);
    if (translations.length === 0) continue;
    const usage = entry.translations
      .filter(({ frequency }) => frequency > 0)
      .map(({ target, probability }) => `${target} ${percent(probability)}`);
    const notes = [
      entry.note,
      ...translations.map(({ note }) => note),
      entry.inconsistent && `Translated inconsistently: ${usage.join(', ')}.`,
    ];
    const context = translations[0].examples[0]?.source.text;
    yield {
      sections: [
        {
          language: header.source,
          terms: byPreference([
            { text: entry.source, partOfSpeech: partOfSpeechOf(entry.partOfSpeech), context },
          ]),
        },
        {
          language: header.target,
          terms: byPreference(
            translations.map(({ target, examples }) => ({
              text: target,
              context: examples[0]?.target.text,
            })),
          ),
        },
      ],
      note: notes.filter(Boolean).join(' ') || undefined,
    };
  }
}

/** Streams entries that come best first, leaving out what a person has rejected. */
export function exportGlossary(format: GlossaryFormat, entries: Entries, header: GlossaryHeader): Chunks {
  if (format === 'omegat') return gather(omegaTLines(entries));
  if (isEntryFormat(format))
    return exportEntries(format, termEntriesOf(entries, header), {
      title: header.title,
      language: header.source,
    });
  const columns = [
    ...(format === 'table' ? TABLE_COLUMNS : COLUMNS),
    ...(header.isMarked ? MARK_COLUMNS : []),
  ];
  return exportRows(format, columns, rowsOf(entries));
}
