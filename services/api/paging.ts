import { type ZodType, z } from 'zod';
import { UsageError } from '../../core/errors.ts';

export const pageQuery = {
  limit: z.coerce.number().int().min(1).max(5000).default(100),
  cursor: z.string().max(4000).optional().describe('The `next` of the page before.'),
};

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export function pageSchema<Item extends ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}

/** `rows` were fetched with a limit of one more than the page's, which tells whether another page follows. */
export function pageOf<Item>(rows: Item[], limit: number, positionOf: (last: Item) => unknown): Page<Item> {
  const items = rows.slice(0, limit);
  return { items, next: rows.length > limit ? cursorAt(positionOf(items[limit - 1])) : null };
}

export function cursorAt(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

/** The position that `pageOf` put in a cursor. */
export function positionIn<Position>(
  cursor: string | undefined,
  schema: ZodType<Position>,
): Position | undefined {
  if (cursor === undefined) return undefined;
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw new UsageError('cursor: not the `next` of a page of this list');
  }
}
