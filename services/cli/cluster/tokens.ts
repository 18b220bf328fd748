import { UsageError } from '../../../core/errors.ts';
import type { Sql } from '../../../db/client.ts';
import { createToken, listTokens, revokeToken, type Scope } from '../../../db/operations/tokens.ts';
import { readSettings } from '../../settings.ts';
import { withStore } from '../../store.ts';
import { confirmDeletion } from '../client/confirm.ts';
import type { DeletionFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { interruptibly } from '../interruption.ts';
import { inform } from '../messages.ts';
import { writeOutput, writeRows } from '../output.ts';

/** Tokens have no routes: only someone who can reach the database manages them. */
function withDatabase<Result>(use: (sql: Sql) => Promise<Result>): Promise<Result> {
  return interruptibly(() => withStore(readSettings(), 'termloom tokens', (store) => use(store.database)));
}

export async function create(name: string, scope: Scope): Promise<void> {
  if (!/^\P{Cc}{1,100}$/u.test(name)) throw new UsageError("a token's name has 1 to 100 characters");
  await writeOutput(`${await withDatabase((sql) => createToken(sql, name, scope))}\n`);
  inform(`This token has ${scope} access. Keep it now: it cannot be shown again.`);
}

export async function list(flags: OutputFlags): Promise<void> {
  const tokens = await withDatabase(listTokens);
  const rows = tokens.map(({ name, scope, createdAt }) => ({
    name,
    scope,
    created: createdAt.toISOString(),
  }));
  await writeRows(['name', 'scope', 'created'], rows, flags);
}

export async function revoke(name: string, flags: DeletionFlags): Promise<void> {
  await confirmDeletion(
    flags,
    async () => `Revoke the token "${name}" for good? Whoever uses it is shut out at once.`,
  );
  await withDatabase((sql) => revokeToken(sql, name));
  inform(`Revoked token "${name}".`);
}
