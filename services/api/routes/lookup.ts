import { z } from 'zod';
import { ConflictError, UsageError } from '../../../core/errors.ts';
import { markTerms } from '../../../core/lookup/marked-terms.ts';
import { parseSearchOptions, SEARCH_OPTION_NAMES } from '../../../core/lookup/search-options.ts';
import { complete, searchTerms } from '../../../core/lookup/term-index.ts';
import { type TermList, termListNamed } from '../../../db/lookup/term-lists.ts';
import { equivalenceOptions } from '../../../workers/extraction/lookup/options.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { OpenLists } from '../lookup/open-lists.ts';
import { pageOf, pageQuery, pageSchema, positionIn } from '../paging.ts';
import { nameParams, rowId } from '../schemas.ts';

/** These keep one request from holding the API for more than a second or two. */
const MAX_SEARCH_STEPS = 1_000_000;
const MAX_QUERIES = 1000;
const MAX_TEXT_CHARACTERS = 200_000;

const query = z.string().min(1).max(1000);
const itemsOf = <Item extends z.ZodType>(item: Item) => z.object({ items: z.array(item) });
const termItem = z.object({ term: z.string() });

const searchBody = z.strictObject({
  queries: z.array(query).min(1).max(MAX_QUERIES),
  match: z
    .string()
    .max(300)
    .default('full')
    .describe(`Any of ${SEARCH_OPTION_NAMES.join(', ')}, between commas.`),
  limit: z.int().min(1).max(1_000_000).default(100).describe('The most solutions for each query.'),
  ...equivalenceOptions,
});

const solutionSchema = z.object({
  query: z.string(),
  entry: z.string(),
  mismatches: z.int(),
  queryEnd: z.int(),
  entryStart: z.int(),
  entryEnd: z.int(),
});

const markBody = z.strictObject({
  text: z.string().max(MAX_TEXT_CHARACTERS),
  by: z.enum(['form', 'lemma']).default('form'),
  nested: z.boolean().default(false).describe('Also the terms that lie within or overlap a longer one.'),
});

const markSchema = termItem.extend({ text: z.string(), start: z.int(), end: z.int() });

async function morphologyOf({ name, language }: TermList) {
  if (language === null)
    throw new ConflictError(`"${name}" was stored without a language, so it has no lemmas`);
  return (await import('../../../formats/tagging/models/morphology.ts')).loadMorphology(language);
}

export function addLookupRoutes(api: Api, { database }: Connections): void {
  const lists = new OpenLists(database);
  const common = { tags: ['term lists'], params: nameParams };
  const config = { access: 'read' } as const;

  api.get(
    '/v1/term-lists/:name/terms',
    {
      schema: {
        ...common,
        summary: "List a list's terms, in their order",
        querystring: z.object(pageQuery),
        response: { 200: pageSchema(termItem) },
      },
    },
    async ({ params, query: { cursor, limit } }) => {
      const marker = await lists.marker(await termListNamed(database, params.name));
      const from = positionIn(cursor, rowId) ?? 0;
      const length = Math.min(limit + 1, marker.size - from);
      const terms = Array.from({ length }, (_, i) => ({ term: marker.term(from + i) }));
      return pageOf(terms, limit, () => from + limit);
    },
  );

  const querystring = z.object({ prefix: query, limit: pageQuery.limit.unwrap().default(10) });
  api.get(
    '/v1/term-lists/:name/completions',
    {
      schema: {
        ...common,
        summary: 'Complete the start of a term',
        querystring,
        response: { 200: itemsOf(termItem) },
      },
    },
    async ({ params, query: { prefix, limit } }) => {
      const index = await lists.index(await termListNamed(database, params.name));
      return { items: complete(index, prefix, limit).map((term) => ({ term })) };
    },
  );

  api.post(
    '/v1/term-lists/:name/search',
    {
      config,
      schema: {
        ...common,
        summary: 'Search a term list',
        body: searchBody,
        response: { 200: itemsOf(solutionSchema) },
      },
    },
    async ({ params, body: { queries, match, ...settings } }) => {
      const options = parseSearchOptions(match);
      if (options === undefined) throw new UsageError(`match: choose from ${SEARCH_OPTION_NAMES.join(', ')}`);
      const index = await lists.index(await termListNamed(database, params.name));
      return {
        items: searchTerms(index, queries, { ...settings, options, budget: { steps: MAX_SEARCH_STEPS } }),
      };
    },
  );

  api.post(
    '/v1/term-lists/:name/marks',
    {
      config,
      schema: {
        ...common,
        summary: "Find a list's terms in a text",
        body: markBody,
        response: { 200: itemsOf(markSchema) },
      },
    },
    async ({ params, body: { text, by, nested } }) => {
      const list = await termListNamed(database, params.name);
      const morphology = by === 'lemma' ? await morphologyOf(list) : undefined;
      return { items: markTerms(await lists.marker(list), text, { morphology, nested }) };
    },
  );
}
