// What the termbase routes take and send. `T` stands for /v1/termbases/{name}.
// A request that changes something may name its author in the header `Termloom-Author`, percent-encoded.

import { z } from 'zod';
import { TERM_STATUSES } from '../../../core/termbases/entry.ts';
import { CHANGE_ACTIONS } from '../../../core/termbases/stored.ts';
import { tagOf } from '../../../core/termbases/tags.ts';
import { typedTerm, typedText } from '../../../core/termbases/text.ts';
import { COLUMN_FIELDS } from '../../../formats/termbases/columns.ts';
import { TERMBASE_FORMATS, TOOL_NAMES } from '../../../formats/termbases/tools.ts';
import { pageQuery } from '../paging.ts';
import { nameSchema, rowId } from '../schemas.ts';
import { contextSchema } from '../terms/schemas.ts';

const line = z.string().max(2000).overwrite(typedTerm);
const paragraph = z.string().max(30_000).overwrite(typedText);
export const tag = z
  .string()
  .regex(/^[a-z]{2,3}([-_][a-z\d]{1,8}){0,6}$/i, 'not a language tag, such as en or pt-BR')
  .overwrite(tagOf);
const status = z.enum(TERM_STATUSES);
const fields = z.array(z.object({ name: z.string(), value: z.string() }));
export const entryId = z.string().min(1).max(200);

/** GET and POST `{name}` /v1/termbases; GET and DELETE T; GET /v1/corpora/{name}/termbase. */
export const termbaseSchema = z.object({
  name: z.string(),
  entries: z.int().describe('Without drafts and deleted ones.'),
  languages: z.array(z.object({ language: z.string(), terms: z.int() })).describe('Most terms first.'),
  corpora: z.array(z.string()).describe('Those whose review writes to it.'),
  owner: z.string().nullable().describe('The corpus that it was made for, and is deleted with.'),
  createdAt: z.date(),
  updatedAt: z.date(),
});

/** PUT /v1/corpora/{name}/termbase. What the corpus's review has made so far is merged into the chosen one. */
export const choiceSchema = z.strictObject({
  name: nameSchema.nullable().describe("It is created if need be. Null goes back to the corpus's own."),
});

const state = z
  .enum(['active', 'draft', 'deleted'])
  .describe(
    'A draft holds what was typed for a term that is not accepted. Only active entries are exported.',
  );

/** GET T/entries/{id}. What is not stated is left out. */
export const entrySchema = z.object({
  id: z.string(),
  version: z.int(),
  state,
  subject: z.string().optional(),
  note: z.string().optional(),
  doNotTranslate: z.boolean().optional(),
  fields: fields.optional().describe('What an imported file said besides.'),
  sections: z.array(
    z.object({
      language: z.string(),
      definition: z.string().optional(),
      definitionSource: z.string().optional(),
      fields: fields.optional(),
      terms: z.array(
        z.object({
          text: z.string(),
          status: status.optional(),
          type: z.string().optional(),
          partOfSpeech: z.string().optional(),
          gender: z.string().optional(),
          usageNote: z.string().optional(),
          context: z.string().optional(),
          contextSource: z.string().optional(),
          caseSensitive: z.boolean().optional(),
          fields: fields.optional(),
        }),
      ),
    }),
  ),
  changedBy: z.string(),
  changedAt: z.date(),
});

/** GET T/entries gives `{items, next}`, and with `count` also `total`. */
export const entryQuery = z.object({
  ...pageQuery,
  search: line.optional().describe('Part of any term, in any case, with or without accents. Best first.'),
  language: tag.optional().describe('Only entries with a term in it. `status` and `sort=term` go by it.'),
  missing: tag.optional().describe('Only entries with no permitted term in this language.'),
  duplicates: z.stringbool().optional().describe('Only entries that share a term, each beside its like.'),
  status: z.enum([...TERM_STATUSES, 'none']).optional(),
  subject: line.optional(),
  state: state.default('active'),
  sort: z.enum(['added', 'changed', 'term']).default('added').describe('`changed` is latest first.'),
  count: z.stringbool().default(false),
});

const fieldsPatch = z.array(z.strictObject({ name: line.min(1), value: paragraph })).nullish();

const termFields = {
  status: status.nullish(),
  type: line.nullish(),
  partOfSpeech: line.nullish(),
  gender: line.nullish(),
  usageNote: paragraph.nullish(),
  context: paragraph.nullish(),
  contextSource: paragraph.nullish(),
  caseSensitive: z.boolean().nullish(),
  fields: fieldsPatch,
};

/** POST T/entries makes an entry of it. A field that is left out stays as it was, and null clears it. */
export const patchSchema = z.strictObject({
  subject: line.nullish(),
  note: paragraph.nullish(),
  doNotTranslate: z.boolean().nullish(),
  fields: fieldsPatch,
  sections: z
    .array(
      z.strictObject({
        language: tag,
        remove: z.boolean().optional(),
        definition: paragraph.nullish(),
        definitionSource: paragraph.nullish(),
        fields: fieldsPatch,
        everyTerm: z.strictObject(termFields).optional().describe('Set on each term of the language.'),
        terms: z
          .array(
            z.strictObject({
              text: line.min(1).describe('Names the term. One that the language lacks is added.'),
              rename: line.min(1).optional(),
              remove: z.boolean().optional(),
              ...termFields,
            }),
          )
          .optional(),
      }),
    )
    .optional(),
});

const version = z.int().min(1).describe('The version that the person saw.');

/**
 * PATCH T/entries/{id}. What others changed since `version` stays. If they changed the same field, nothing is
 * saved and the answer is a `clashSchema`; to overrule them, send the edit again with the version in it.
 */
export const editSchema = patchSchema.extend({
  version,
  state: state.optional().describe('`deleted` deletes the entry, and `active` restores it.'),
});

/** PATCH T/entries: many edits, deletions or restorations as one change, all or none. */
export const bulkSchema = z.strictObject({
  items: z.array(editSchema.extend({ id: entryId })).max(10_000),
});

/** POST T/merges: the first entry takes all that the others hold, and they are deleted. */
export const mergeSchema = z.strictObject({ ids: z.array(entryId).min(2).max(100) });

/** POST T/entries/{id}/split: these terms move to a new entry. */
export const splitSchema = z.strictObject({
  terms: z.array(z.strictObject({ language: tag, text: line })).min(1),
});

/** What every write answers, as does POST T/changes/{id}/undo. To redo, undo the undoing. */
export const savedSchema = z.object({
  change: z.int().nullable().describe('What to undo. Null if nothing changed.'),
  entries: z.array(entrySchema).describe('As they are now; of a large undoing, the first 10,000.'),
});

const place = {
  entry: z.string().describe("The entry's id."),
  language: z.string().optional(),
  term: z.string().optional(),
  field: z.string().describe('A property, a kept field, `term` for the term itself, or `state`.'),
};

export const conflictSchema = z.object({
  ...place,
  current: z.string().nullable().describe('What the termbase has.'),
  proposed: z.string().nullable(),
});

/** A 409: problem details, with both values of each field and the entries as they are now. */
export const clashSchema = z.object({
  detail: z.string(),
  conflicts: z.array(conflictSchema),
  entries: z.array(entrySchema),
});

const differenceSchema = z.object({ ...place, before: z.string().nullable(), after: z.string().nullable() });

/** GET T/changes, latest first. */
export const changeSchema = z.object({
  id: z.int(),
  action: z.enum(CHANGE_ACTIONS),
  summary: z.string(),
  author: z.string(),
  createdAt: z.date(),
  corpus: z.string().nullable().describe('The corpus under review.'),
  undoes: z.int().nullable(),
  undoneBy: z.int().nullable(),
});

export const changeQuery = z.object({
  ...pageQuery,
  author: line.optional(),
  corpus: nameSchema.optional(),
  undoable: z.stringbool().optional().describe('Leaves out undoings, and what has been undone.'),
});

/** GET T/entries/{id}/history, latest first. */
export const revisionSchema = z.object({
  version: z.int(),
  change: changeSchema,
  differences: z.array(differenceSchema),
});

/** GET T/entries/{id}/contexts: its terms in the corpora that use the termbase. */
export const entryContextSchema = contextSchema.pick({ before: true, match: true, after: true }).extend({
  corpus: z.string(),
  document: z.string().nullable().describe('Null in a memory.'),
  language: z.string(),
  term: z.string(),
});

const columnRole = z.object({ field: z.enum(COLUMN_FIELDS), language: z.string().optional() });

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** POST T/imports, with files as multipart/form-data. It creates the termbase if need be. */
export const importQuery = z.strictObject({
  dryRun: z.stringbool().default(false).describe('The preview: it answers the same, and saves nothing.'),
  overwrite: z.stringbool().default(false).describe("In a conflict, take the file's value."),
  source: tag.optional().describe('With `target`, the languages of a file that names none.'),
  target: tag.optional(),
  encoding: z.string().max(200).optional(),
  sheet: z.string().max(200).optional(),
  hasHeader: z.stringbool().optional(),
  columns: z
    .string()
    .transform(parsedJson)
    .pipe(z.array(columnRole.nullable()))
    .optional()
    .describe('As JSON, a `{field, language}` for each column from the left, or null to go by its heading.'),
});

/** The answer is `{items}`, one for each file. */
export const importSchema = z.object({
  file: z.string(),
  format: z.string(),
  languages: z.array(z.string()),
  guessed: z.array(z.string()).describe('The languages that neither the file nor the request named.'),
  warnings: z.array(z.string()),
  table: z
    .object({
      sheets: z.array(z.string()),
      hasHeader: z.boolean(),
      columns: z.array(columnRole.extend({ heading: z.string(), samples: z.array(z.string()) })),
    })
    .optional(),
  sample: z.array(
    entrySchema.omit({ id: true, version: true, state: true, changedBy: true, changedAt: true }),
  ),
  added: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  differences: z.array(differenceSchema).describe('The first 10,000 things that change.'),
  conflicts: z.array(conflictSchema),
  change: z.int().nullable(),
});

/** GET T/export downloads the file, and GET T/export/report says beforehand what it would hold. */
export const exportQuery = z.object({
  format: z.enum(TERMBASE_FORMATS).optional().describe("By default `tbx`, or the tool's best."),
  for: z.enum(TOOL_NAMES).optional(),
  source: tag.optional(),
  target: tag.optional(),
});

/** GET /v1/tools: what an export can be `for`. */
export const toolSchema = z.object({
  name: z.enum(TOOL_NAMES),
  title: z.string(),
  formats: z.array(z.enum(TERMBASE_FORMATS)).readonly().describe('What it imports, the best first.'),
  isBilingual: z.boolean().describe('Whether a file holds one pair of languages.'),
});

export const reportSchema = z.object({
  file: z.string(),
  entries: z.int(),
  omissions: z.array(z.object({ reason: z.string(), count: z.int(), examples: z.array(z.string()) })),
});

/** GET /v1/corpora/{name}/known: the corpus's results that its termbase has now, in any inflection. */
export const knownQuery = z.object({
  of: z.enum(['terms', 'glossary']).default('terms'),
  source: tag.optional().describe('With `target`, it chooses among several glossaries.'),
  target: tag.optional(),
});

export const knownSchema = z.object({
  rank: rowId,
  entry: z.string(),
  term: z.string().describe('As the termbase writes it.'),
  status: status.optional(),
  translations: z.array(z.string()).describe('For a glossary, the permitted terms in its target language.'),
});
