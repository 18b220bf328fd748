import { z } from 'zod';
import { VERDICTS } from '../../../storage/terms.ts';
import { termRelationFields } from './relations.ts';

export const reviewSchema = z.object({
  verdict: z.enum(VERDICTS).nullable(),
  preferred: z.string().nullable().describe('The form to show in place of ours.'),
  note: z.string().nullable(),
  definition: z.string().nullable(),
});

export const decisionSchema = reviewSchema.extend({
  form: z.string(),
  decidedAt: z.date(),
  entry: z.string().nullable().describe("The id of the termbase's entry that holds it."),
});

export const markSchema = z
  .object({ status: z.string(), terms: z.array(z.string()) })
  .describe("What the job's `termbase` has of it.");

export const termSchema = z.object({
  rank: z.int(),
  term: z.string(),
  score: z.number(),
  frequency: z.int(),
  documents: z.int(),
  variants: z.array(
    z.object({ form: z.string().describe('In lower case.'), text: z.string(), frequency: z.int() }),
  ),
  words: z.array(z.object({ form: z.string(), lemma: z.string(), upos: z.string(), tag: z.string() })),
  isName: z.boolean(),
  isKnown: z.boolean(),
  inTermbase: markSchema.optional(),
  weights: z.record(z.string(), z.number()).describe('The classic measures.'),
  parts: z.record(z.string(), z.number()).describe('What each kind of evidence adds to the score.'),
  ...termRelationFields,
  review: reviewSchema.nullable(),
});

export const termDetailSchema = termSchema.extend({
  suggestedDefinition: z
    .object({ text: z.string(), source: z.string().describe("Its document's name.") })
    .nullable()
    .describe('A sentence of the corpus that defines it.'),
});

export const rankingSchema = z.object({
  id: z.int().describe('It changes with every run, and so do the ranks.'),
  total: z.int(),
  cutoff: z.int().describe('How many terms lie above the automatic cut-off.'),
  options: z.record(z.string(), z.unknown()),
  createdAt: z.date(),
});

export const outlineSchema = z.object({
  ranking: rankingSchema,
  terms: z
    .array(z.tuple([z.string(), z.number(), z.int(), z.int(), z.boolean(), z.array(z.string())]))
    .describe('Best first: term, score, frequency, documents, isName, and its variants in lower case.'),
});

export const contextSchema = z.object({
  before: z.string(),
  match: z.string(),
  after: z.string(),
  document: z.string(),
  documentId: z.int(),
  start: z.int().describe("The match's offset in the document's normalised text, in UTF-16 units."),
  maximal: z.boolean().describe('Whether no longer candidate contains it here.'),
});

/**
 * An item of POST /v1/corpora/{name}/decisions may say what its author saw of the fields that it changes. If one has
 * another value by now, nothing is saved and the answer is 409 with `conflicts`, as for a termbase's entries.
 * The header `Termloom-Change` of the answer, here and for a glossary's decisions, names the change to undo.
 */
export const seenSchema = reviewSchema.partial();
