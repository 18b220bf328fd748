import { sql } from 'drizzle-orm';
import { customType, integer, timestamp } from 'drizzle-orm/pg-core';

export const bytea = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

/** postgres.js reads and writes JSON itself, so Drizzle's own column would do both a second time. */
export const json = customType<{ data: unknown }>({
  dataType: () => 'json',
  toDriver: (value) => sql`${JSON.stringify(value)}::text::json`,
});

/** Text in code point order, whatever the database's locale. */
export const sortedText = customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' });

export const serialId = () => integer().primaryKey().generatedAlwaysAsIdentity();

export const moment = () => timestamp({ withTimezone: true });

export const createdAt = () => moment().notNull().defaultNow();
