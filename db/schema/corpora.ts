import { pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { bytea, createdAt, moment, serialId, sortedText } from './columns.ts';

export const corpora = pgTable('corpora', {
  id: serialId(),
  name: sortedText().notNull().unique(),
  /** Null until it is given or detected. */
  language: text(),
  /** The user's own model, if the shipped one is not to be used. */
  tagger: bytea(),
  /** Set for a temporary corpus, which goes at this time or when the process `ownerId` dies. */
  expiresAt: moment(),
  ownerId: uuid(),
  createdAt: createdAt(),
  updatedAt: createdAt(),
});
