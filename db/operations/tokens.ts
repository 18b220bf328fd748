import { createHash, randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { ConflictError, NotFoundError } from '../../core/errors.ts';
import type { Sql } from '../client.ts';
import { orm } from '../query.ts';
import { apiTokens } from '../schema/tokens.ts';

export const SCOPES = apiTokens.scope.enumValues;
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
  const { count } = await orm(sql)
    .insert(apiTokens)
    .values({ name, sha256: hashSecret(secret), scope })
    .onConflictDoNothing({ target: apiTokens.name });
  if (count === 0) throw new ConflictError(`a token named "${name}" exists already`);
  return secret;
}

export async function listTokens(sql: Sql): Promise<ApiToken[]> {
  const { name, scope, createdAt } = apiTokens;
  return orm(sql).select({ name, scope, createdAt }).from(apiTokens).orderBy(name);
}

export async function revokeToken(sql: Sql, name: string): Promise<void> {
  const { count } = await orm(sql).delete(apiTokens).where(eq(apiTokens.name, name));
  if (count === 0) throw new NotFoundError(`there is no token named "${name}"`);
}

export async function scopeOfSecret(sql: Sql, secret: string): Promise<Scope | undefined> {
  const [token] = await orm(sql)
    .select({ scope: apiTokens.scope })
    .from(apiTokens)
    .where(eq(apiTokens.sha256, hashSecret(secret)));
  return token?.scope;
}

export async function nameOfSecret(sql: Sql, secret: string): Promise<string | undefined> {
  const isIt = eq(apiTokens.sha256, hashSecret(secret));
  return (await orm(sql).select({ name: apiTokens.name }).from(apiTokens).where(isIt))[0]?.name;
}

export async function hasTokens(sql: Sql): Promise<boolean> {
  return (await orm(sql).select({ name: apiTokens.name }).from(apiTokens).limit(1)).length > 0;
}
