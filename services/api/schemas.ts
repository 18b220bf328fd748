import { z } from 'zod';
import { nameSchema } from '../../workers/contract/schemas.ts';

export { languageSchema, nameSchema } from '../../workers/contract/schemas.ts';

export const nameParams = z.object({ name: nameSchema });

export const idParams = z.object({ id: z.guid() });

/** The id of a row, in a path or query. */
export const rowId = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);

export const noContent = { 204: z.undefined().describe('Done.') };
