import { z } from 'zod';
import { TermloomError } from '../../../core/errors.ts';
import { fileAt } from '../../../formats/io/input-file.ts';
import { readText } from '../../../formats/io/text/decode.ts';

const VARIABLE = 'TERMLOOM_DF_FETCHERS';
export const WORD_PLACE = '{word}';

const address = z
  .string()
  .refine((url) => /^https?:\/\//.test(url) && URL.canParse(url), 'not an http or https URL');

/** Whatever word a client asks for, the request must go to the operator's host. */
const template = address.refine(
  (url) => /^https?:\/\/[^/?#{]+[/?][^#]*\{word\}/.test(url),
  `needs ${WORD_PLACE} in its path or query`,
);

const common = {
  headers: z.record(z.string(), z.string()).default({}),
  requestsPerSecond: z.number().min(0.001).max(10_000).default(1),
  timeoutSeconds: z.number().min(0.01).max(120).default(10),
  proxy: address.optional(),
  contact: z
    .string()
    .regex(/^[ -~]*$/, 'not one line of ASCII, as a header must be')
    .optional(),
};

const fetcherSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.enum(['elasticsearch', 'opensearch']),
    url: address,
    field: z.string().min(1),
    ...common,
  }),
  z.strictObject({ type: z.literal('mediawiki'), url: address, ...common }),
  z.strictObject({
    type: z.literal('template'),
    url: template,
    pointer: z.string().regex(/^(\/.*)?$/, 'not a JSON pointer, such as /hits/total'),
    ...common,
  }),
]);

export type Fetcher = z.infer<typeof fetcherSchema> & { name: string };

/**
 * The fetchers in the operator's file, which is the only place that can name an endpoint. There are none by
 * default. The file may hold keys, so no message repeats its values.
 */
export async function configuredFetchers(
  env: NodeJS.ProcessEnv = process.env,
): Promise<Map<string, Fetcher>> {
  const path = env[VARIABLE];
  if (!path) return new Map();
  const fail = (reason: string): never => {
    throw new TermloomError(`${VARIABLE}: ${reason}`);
  };
  const withVariables = (_key: string, value: unknown): unknown =>
    typeof value === 'string'
      ? value.replace(/\$\{(\w+)\}/g, (_, name) => env[name] ?? fail(`${name} is not set`))
      : value;

  const text = await readText(fileAt(path, VARIABLE));
  let content: unknown;
  try {
    content = JSON.parse(text, withVariables);
  } catch (error) {
    throw error instanceof SyntaxError ? fail('the file is not valid JSON') : error;
  }
  const { data, error } = z.record(z.string(), fetcherSchema).safeParse(content);
  if (!data) return fail(error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '));
  return new Map(Object.entries(data).map(([name, fetcher]) => [name, { ...fetcher, name }]));
}

export async function fetcherNamed(name: string): Promise<Fetcher> {
  const fetcher = (await configuredFetchers()).get(name);
  if (!fetcher) throw new TermloomError(`no fetcher is named "${name}" in the file that ${VARIABLE} names`);
  return fetcher;
}
