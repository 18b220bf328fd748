import { z } from 'zod';
import { RANKER_NAMES } from '../../core/weighting/ranker-names.ts';
import { catalogueOf, type JobContext } from '../contract/definition.ts';
import { nameSchema } from '../contract/schemas.ts';
import { ngramOptions } from '../indexing/ngrams/stages.ts';

const count = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);
const termList = z.array(z.string().max(10_000));
const textFile = z.strictObject({ name: z.string().max(2000).describe('For messages.'), text: z.string() });

/** How candidates are found, filtered and ranked, in every job that does so. */
export const termOptions = z
  .strictObject({
    known: termList.optional().describe('Terms known beforehand.'),
    patterns: z
      .string()
      .optional()
      .describe('Candidate patterns, one a line or as XML, in place of the built-in ones.'),

    rules: textFile.optional().describe('CLEAN rules.'),
    stopList: termList.optional().describe('Terms to leave out, with their variants.'),
    names: z.boolean().optional().describe('False leaves names out.'),
    minFrequency: count.optional(),
    maxFrequency: count.optional(),
    minWords: count.optional(),
    maxWords: count.optional(),
    maxCandidates: count.optional().describe('With more than this, the rarest are not ranked.'),
    commonCandidates: count
      .default(100_000)
      .describe(
        'Up to this many are compared with each other, in one task. Of more, half as many are, and the rest are scored against those.',
      ),

    ranker: z.enum(RANKER_NAMES).optional(),
    model: textFile.optional().describe('A ranker made by `termloom ranker train`.'),
    referenceCorpus: nameSchema.optional().describe('An indexed corpus to take as general language.'),
    dfSource: nameSchema.optional().describe('A source of document frequencies to take as general language.'),
    termbase: nameSchema
      .optional()
      .describe('A stored termbase. What it has is marked, and an export with `new` leaves that out.'),
    termbaseFile: z.guid().optional().describe('The same from a file, by the id that /v1/files gave it.'),
    forms: z.boolean().optional().describe('A row per lower-cased form, not per term with its variants.'),
  })
  .refine(
    ({ ranker, model }) => !model || !ranker || ranker === 'decisions',
    'a model goes with no ranker but decisions',
  )
  .refine(({ termbase, termbaseFile }) => !(termbase && termbaseFile), 'give one termbase, not two')
  .refine(({ referenceCorpus, dfSource }) => !(referenceCorpus && dfSource), 'give one reference, not two')
  .refine(
    ({ minFrequency = 1, maxFrequency = Infinity }) => minFrequency <= maxFrequency,
    'the least frequency is above the greatest',
  )
  .refine(
    ({ minWords = 1, maxWords = Infinity }) => minWords <= maxWords,
    'the least number of words is above the greatest',
  );

export type TermOptions = z.output<typeof termOptions>;

export function namesTermbase({ termbase, termbaseFile }: Partial<Record<string, unknown>>): boolean {
  return (termbase ?? termbaseFile) !== undefined;
}

export const extractOptions = termOptions.safeExtend({
  store: z
    .union([z.enum(['all', 'cutoff']), count])
    .default('all')
    .describe('How many of the ranked terms to store.'),
  storeRare: count
    .optional()
    .describe(
      'Of `all`, those beyond the `commonCandidates` commonest are stored down to this rank, and at least down to the cut-off.',
    ),
  details: z
    .boolean()
    .optional()
    .describe(
      "False spares the terms' classic measures, the parts of their scores, their structure and their relations.",
    ),
  ...ngramOptions,
});

export type ExtractOptions = z.output<typeof extractOptions>;

/** Refuses a faulty file or an unknown name before any work is done. */
export async function checkTermOptions(
  context: Pick<JobContext<TermOptions>, 'options' | 'catalogue'>,
): Promise<void> {
  const { rules, patterns, model, referenceCorpus, dfSource, termbase } = context.options;
  if (model) (await import('../../formats/weighting/ranker-file.ts')).parseRanker(model.text, model.name);
  if (rules) (await import('../../formats/terms/rules/read.ts')).parseRules(rules.text, rules.name);
  if (patterns !== undefined) (await import('../../formats/patterns/read.ts')).parsePatternFile(patterns);
  if (referenceCorpus !== undefined) await catalogueOf(context).ngramIndexOf(referenceCorpus);
  if (termbase !== undefined) await catalogueOf(context).termbaseNamed(termbase);
  if (dfSource !== undefined) await catalogueOf(context).dfSourceNamed(dfSource);
}
