import { customType, integer, timestamp } from 'drizzle-orm/pg-core';

export const bytea = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });

/** Text in code point order, whatever the database's locale. */
export const sortedText = customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' });

export const serialId = () => integer().primaryKey().generatedAlwaysAsIdentity();

export const moment = () => timestamp({ withTimezone: true });

export const createdAt = () => moment().notNull().defaultNow();
