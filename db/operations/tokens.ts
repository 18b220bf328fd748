import { createHash, randomBytes } from 'node:crypto';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import type { Sql } from '../client.ts';

/** Each allows what those before it do. */
export const SCOPES = ['read', 'write', 'admin'] as const;
export type Scope = (typeof SCOPES)[number];

export interface ApiToken {
  name: string;
  scope: Scope;
  createdAt: Date;
}

export function newSecret(): string {
  return `tlm_${randomBytes(32).toString('base64url')}`;
}

/** A secret is 256 random bits, so a fast hash is as safe as a slow one. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Returns the secret, which is not stored and cannot be shown again. */
export async function createToken(sql: Sql, name: string, scope: Scope): Promise<string> {
  const secret = newSecret();
  const { count } = await sql`
    insert into api_tokens (name, sha256, scope) values (${name}, ${hashSecret(secret)}, ${scope})
    on conflict (name) do nothing`;
  if (count === 0) throw new ConflictError(`a token named "${name}" exists already`);
  return secret;
}

export function listTokens(sql: Sql): Promise<ApiToken[]> {
  return sql<ApiToken[]>`select name, scope, created_at from api_tokens order by name`;
}

export async function revokeToken(sql: Sql, name: string): Promise<void> {
  const { count } = await sql`delete from api_tokens where name = ${name}`;
  if (count === 0) throw new NotFoundError(`there is no token named "${name}"`);
}

export async function scopeOfSecret(sql: Sql, secret: string): Promise<Scope | undefined> {
  const [token] = await sql<ApiToken[]>`select scope from api_tokens where sha256 = ${hashSecret(secret)}`;
  return token?.scope;
}

export async function hasTokens(sql: Sql): Promise<boolean> {
  return (await sql`select from api_tokens limit 1`).count > 0;
}
