import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Database, transact } from '../../../db/client.ts';
import type { Writer } from '../../../db/termbases/changes.ts';
import type { Saved } from '../../../db/termbases/edits.ts';
import { type EntryView, entriesCalled, viewOf } from '../../../db/termbases/entries.ts';
import { lockTermbase, termbaseNamed } from '../../../db/termbases/termbases.ts';
import { authorOf } from '../access.ts';

const MOST_ENTRIES_SHOWN = 10_000;

/** Makes one change to the termbase that a request names, in its turn. */
export async function writeTermbase(
  database: Database,
  request: FastifyRequest & { params: { name: string } },
  write: (writer: Writer) => Promise<Saved>,
): Promise<{ change: number | null; entries: EntryView[] }> {
  const author = await authorOf(database, request);
  return transact(database, async (sql) => {
    const { id } = await termbaseNamed(sql, request.params.name);
    await lockTermbase(sql, id);
    const { change, ids } = await write({ sql, termbaseId: id, author });
    return { change, entries: (await entriesCalled(sql, id, ids.slice(0, MOST_ENTRIES_SHOWN))).map(viewOf) };
  });
}

/** The answer to decisions has no body, so a header names the change. */
export function sendChange(reply: FastifyReply, change: number | null): FastifyReply {
  if (change !== null) reply.header('termloom-change', String(change));
  return reply.code(204).send();
}
