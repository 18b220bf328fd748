import { pgTable, text } from 'drizzle-orm/pg-core';
import { createdAt, sortedText } from './columns.ts';

export const apiTokens = pgTable('api_tokens', {
  name: sortedText().primaryKey(),
  sha256: text().notNull().unique(),
  /** Each allows what those before it do. */
  scope: text({ enum: ['read', 'write', 'admin'] }).notNull(),
  createdAt: createdAt(),
});
