import { z } from 'zod';
import { languageSchema, nameSchema } from '../contract/schemas.ts';

const probability = z.number().min(0).max(1).optional();
const count = z.int().min(0).optional();
const flag = z.boolean().optional();

const output = {
  name: nameSchema.describe('The name of the new dictionary.'),
  replace: flag.describe('Take the place of a dictionary of that name.'),
};
const one = z.array(nameSchema).length(1);
const two = z.array(nameSchema).length(2);
const several = z.array(nameSchema).min(2).max(20);
const domain = z.strictObject({
  ...output,
  dictionaries: z
    .array(nameSchema)
    .min(1)
    .max(20)
    .describe('All but the first give their headwords as `words`.'),
  words: z.array(z.string()).optional(),
});

export const importOptions = z.strictObject({
  ...output,
  file: z.guid().describe('From POST /v1/files.'),
  source: languageSchema,
  target: languageSchema,
  variable: z.string().max(100).optional().describe('Which dictionary of a file that holds several.'),
  encoding: z.string().max(100).optional(),
});

/** The operations that make a new dictionary. */
export const OPERATION_OPTIONS = {
  add: z.strictObject({ ...output, dictionaries: several }),
  intersect: z.strictObject({ ...output, dictionaries: several }),
  compose: z.strictObject({ ...output, dictionaries: several, throughEmptyWord: flag }),
  filter: z.strictObject({
    ...output,
    dictionaries: z
      .array(nameSchema)
      .min(1)
      .max(2)
      .describe('A second, in the opposite direction, must confirm each pair.'),
    minCount: count,
    minProbability: probability,
    keepNumbers: flag,
    keepSymbols: flag,
    keepEmptyWord: flag,
  }),
  lowercase: z.strictObject({ ...output, dictionaries: one }),
  reprob: z.strictObject({ ...output, dictionaries: one, minMass: probability }),
  grep: z.strictObject({ ...output, dictionaries: one, pattern: z.string().max(1000) }),
  subtract: domain,
  restrict: domain,
};

export type Operation = keyof typeof OPERATION_OPTIONS;

export type OperationOptions = { [Name in Operation]: z.infer<(typeof OPERATION_OPTIONS)[Name]> };

export const compareOptions = z.strictObject({ dictionaries: two });

export const wordPairOptions = z.strictObject({
  dictionaries: two,
  minCount: count,
  minProbability: probability,
});

export const conceptSetOptions = wordPairOptions.extend({
  maxCount: count,
  minInverseProbability: probability,
});

export type ImportOptions = z.infer<typeof importOptions>;
