import type { Entry } from '../../core/termbases/entry.ts';
import { compareText } from '../../core/text/compare.ts';
import type { Row } from './cells.ts';
import { byPreference, exportEntries } from './entries.ts';
import { type Chunks, type EntryFormat, isEntryFormat, type RowFormat } from './formats.ts';
import { exportRows } from './rows.ts';

/** They follow a column for each language. */
const COLUMNS = ['score', 'inconsistent in', 'alternatives', 'source example'];

/** A row of a bilingual glossary's export. */
export interface PairRow {
  source: string;
  target: string;
  score: number;
  inconsistent: 'yes' | 'no';
  'source example': string | null;
  'target example': string | null;
}

export interface TargetGlossary {
  language: string;
  /** The pairs that were asked for. */
  chosen: PairRow[];
  /** These fill the gaps, where another language brings in a term. */
  all: PairRow[];
}

/** A source term, with its pairs in each target language, best first. */
interface Concept {
  source: string;
  score: number;
  example?: string;
  pairs: PairRow[][];
}

const keyOf = ({ source }: PairRow): string => source.toLowerCase();

function byTerm(rows: PairRow[]): Map<string, PairRow[]> {
  const terms = new Map<string, PairRow[]>();
  for (const row of rows) terms.set(keyOf(row), [...(terms.get(keyOf(row)) ?? []), row]);
  return terms;
}

/** The terms that any language chose, by their mean score. */
function conceptsOf(glossaries: TargetGlossary[]): Concept[] {
  const known = glossaries.map(({ all }) => byTerm(all));
  return Array.from(byTerm(glossaries.flatMap(({ chosen }) => chosen)), ([key, [first]]) => {
    const pairs = known.map((terms) => terms.get(key) ?? []);
    const mean = pairs.reduce((sum, [best]) => sum + (best?.score ?? 0), 0) / pairs.length;
    const example = first['source example'] ?? undefined;
    return { source: first.source, score: Number(mean.toFixed(4)), example, pairs };
  }).sort((a, b) => b.score - a.score || compareText(a.source, b.source));
}

function rowOf({ source, score, example, pairs }: Concept, [sourceLanguage, ...targets]: string[]): Row {
  return {
    [sourceLanguage]: source,
    ...Object.fromEntries(targets.map((language, i) => [language, pairs[i][0]?.target])),
    score,
    'inconsistent in': targets.filter((_, i) => pairs[i][0]?.inconsistent === 'yes'),
    alternatives: targets.flatMap((language, i) =>
      pairs[i].slice(1).map(({ target }) => `${language}: ${target}`),
    ),
    'source example': example,
  };
}

function termEntryOf({ source, example, pairs }: Concept, [sourceLanguage, ...targets]: string[]): Entry {
  const sections = targets.map((language, i) => ({
    language,
    terms: byPreference(
      pairs[i].map((pair) => ({ text: pair.target, context: pair['target example'] ?? undefined })),
    ),
  }));
  return {
    sections: [
      { language: sourceLanguage, terms: byPreference([{ text: source, context: example }]) },
      ...sections,
    ],
  };
}

/** Joins glossaries of one source language into one, with a row or an entry for each term. */
export function exportMultilingualGlossary(
  format: RowFormat | EntryFormat,
  glossaries: TargetGlossary[],
  { title, source, top }: { title: string; source: string; top?: number },
): Chunks {
  const concepts = conceptsOf(glossaries).slice(0, top);
  const languages = [source, ...glossaries.map(({ language }) => language)];
  if (isEntryFormat(format))
    return exportEntries(
      format,
      concepts.map((concept) => termEntryOf(concept, languages)),
      { title, language: source },
    );
  const columns = [...languages, ...(format === 'table' ? COLUMNS.slice(0, -1) : COLUMNS)];
  return exportRows(
    format,
    columns,
    concepts.map((concept) => rowOf(concept, languages)),
  );
}
