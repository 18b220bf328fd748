import type { ZodType } from 'zod';
import { UsageError } from '../../core/errors.ts';

/** A job's options with their defaults, as they are after being stored as JSON. */
export function parseOptions<Options>(schema: ZodType<Options>, given: unknown): Options {
  const parsed = schema.safeParse(JSON.parse(JSON.stringify(given ?? {})));
  if (parsed.success) return JSON.parse(JSON.stringify(parsed.data));
  const faults = parsed.error.issues.map(
    (issue) => `${['options', ...issue.path].join('.')}: ${issue.message}`,
  );
  throw new UsageError(faults.join('; '));
}
