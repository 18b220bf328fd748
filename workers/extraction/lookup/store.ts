import { InputError } from '../../../core/errors.ts';
import { buildMarker } from '../../../core/lookup/marker.ts';
import { indexTerms } from '../../../core/lookup/term-index.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import type { Catalogue } from '../../../db/catalogue.ts';
import type { TermList } from '../../../db/lookup/term-lists.ts';
import { readKnownTerms } from '../../../formats/terms/yatea/known-terms.ts';
import { catalogueOf, type JobContext } from '../../contract/definition.ts';
import type { sourceOptions, TermListOptions } from './options.ts';

type Context<Options> = Pick<JobContext<Options>, 'files' | 'catalogue' | 'options' | 'warn'>;

/** The terms that a job's options hold or name. `language` picks the side of a glossary or termbase. */
export async function givenTerms(
  { files, options, warn }: Context<Pick<TermListOptions, keyof typeof sourceOptions>>,
  language: string | undefined,
): Promise<string[]> {
  if (options.file === undefined) return (options.terms ?? []).map(normaliseLine).filter(Boolean);
  const file = await files.open(options.file);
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
  return storeTerms(
    catalogueOf(context),
    await givenTerms(context, context.options.language),
    context.options,
  );
}

export async function storeTerms(
  catalogue: Catalogue,
  terms: string[],
  options: TermListOptions,
): Promise<TermList> {
  const { name, language, replace } = options;
  if (terms.length === 0) throw new InputError('the list holds no term');
  const trees = {
    index: indexTerms(terms).toData(),
    marker: buildMarker(terms, options),
  };
  return catalogue.saveTermList(
    { name, language: language ?? null, entries: terms.length, ...trees },
    replace,
  );
}
