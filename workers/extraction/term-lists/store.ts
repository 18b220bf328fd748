import { InputError } from '../../../core/errors.ts';
import { buildMarker } from '../../../core/lookup/marker.ts';
import { indexTerms } from '../../../core/lookup/term-index.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import { openBlob } from '../../../db/jobs/files.ts';
import { saveTermList, type TermList } from '../../../db/lookup/term-lists.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { readKnownTerms } from '../../../formats/terms/yatea/known-terms.ts';
import type { JobContext } from '../../contract/definition.ts';
import type { sourceOptions, TermListOptions } from './options.ts';

type Context<Options> = Pick<JobContext<Options>, 'sql' | 'options' | 'warn'>;

/** The terms that a job's options hold or name. `language` picks the side of a glossary or termbase. */
export async function givenTerms(
  { sql, options, warn }: Context<Pick<TermListOptions, keyof typeof sourceOptions>>,
  language: string | undefined,
): Promise<string[]> {
  if (options.file === undefined) return (options.terms ?? []).map(normaliseLine).filter(Boolean);
  const file = await openBlob(sql, options.file);
  const { column, sheet, encoding } = options;
  return readKnownTerms(file, {
    language,
    column,
    sheet,
    encoding,
    warn: (message) => warn(message, file.name),
  });
}

export async function storeTermList(context: Context<TermListOptions>): Promise<TermList> {
  const { name, language, replace } = context.options;
  const terms = await givenTerms(context, language);
  if (terms.length === 0) throw new InputError('the list holds no term');
  const analyser = language === undefined ? undefined : await loadAnalyser(language);
  const trees = {
    index: indexTerms(terms).toData(),
    marker: buildMarker(terms, { ...context.options, analyser }),
  };
  return saveTermList(
    context.sql,
    { name, language: language ?? null, entries: terms.length, ...trees },
    replace,
  );
}
