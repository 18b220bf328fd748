import { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import { termbaseNamed } from '../../../db/termbases/termbases.ts';
import type { Connections } from '../../../workers/runners/queue/connections.ts';
import type { Api } from '../api.ts';
import { nameParams } from '../schemas.ts';
import { OpenMatchers } from '../termbases/open-matchers.ts';
import { entrySchema, tag } from '../termbases/schemas.ts';

/** This keeps one request from holding the API for more than a second or two. */
const MAX_TEXT_CHARACTERS = 20_000;

const body = z.strictObject({
  text: z.string().max(MAX_TEXT_CHARACTERS),
  source: tag.describe("The text's language."),
  target: tag.optional().describe('The language of `translations`.'),
});

const match = z.object({
  start: z.int().describe('In UTF-16 units.'),
  end: z.int().describe('Exclusive.'),
  text: z.string().describe('As the passage has it.'),
  term: z.string().describe('As the termbase has it.'),
  isForbidden: z.boolean(),
  translations: z.array(z.string()).describe('The permitted ones, the preferred first.'),
  forbiddenTranslations: z.array(z.string()),
  definition: z.string().optional(),
  entry: entrySchema
    .omit({ state: true, changedBy: true, changedAt: true })
    .partial({ id: true, version: true }),
});

export function addMatchRoutes(api: Api, { database }: Connections): void {
  const matchers = new OpenMatchers(database);
  api.post(
    '/v1/termbases/:name/matches',
    {
      config: { access: 'read' },
      schema: {
        tags: ['termbases'],
        summary: 'Find the entries that a passage needs, in any inflected form',
        params: nameParams,
        body,
        response: { 200: z.object({ items: z.array(match) }) },
      },
    },
    async ({ params: { name }, body: { text, source, target } }) => {
      const matcher = await matchers.of(await termbaseNamed(database, name), source.replaceAll('_', '-'));
      if (matcher.isEmpty) throw new UsageError(`the termbase "${name}" has no entries in ${source}`);
      return { items: matcher.match(text, target?.replaceAll('_', '-')) };
    },
  );
}
