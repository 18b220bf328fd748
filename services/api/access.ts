import { unescape as percentDecoded } from 'node:querystring';
import type { FastifyRequest } from 'fastify';
import { typedTerm } from '../../core/termbases/text.ts';
import type { Sql } from '../../db/client.ts';
import {
  hashSecret,
  hasTokens,
  nameOfSecret,
  SCOPES,
  type Scope,
  scopeOfSecret,
} from '../../db/operations/tokens.ts';
import type { Api } from './api.ts';
import { accessSchema } from './operations/schemas.ts';
import { HttpError } from './problems.ts';
import { noContent } from './schemas.ts';

const COOKIE = 'termloom_token';
const COOKIE_ATTRIBUTES = 'Path=/; HttpOnly; SameSite=Strict';

export interface AccessPolicy {
  /** Whether other machines can connect, or a proxy can for them. Then every caller needs a token. */
  isExposed: boolean;
  /** The names it answers to besides the loopback's. An exposed server with none answers to any. */
  allowedHosts: string[];
  /** An admin token that is not in the database. */
  adminSecret?: string;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}

export function requireScope(request: FastifyRequest, needed: Scope): void {
  if (request.scope === undefined)
    throw new HttpError(401, 'this needs a valid API token, as "Authorization: Bearer TOKEN"');
  if (SCOPES.indexOf(request.scope) < SCOPES.indexOf(needed)) {
    throw new HttpError(
      403,
      `this needs a token with ${needed} access, and yours has ${request.scope} access`,
    );
  }
}

/** Guards every route, those of plugins included: one that says nothing is closed, not open. */
export function controlAccess(api: Api, sql: Sql, policy: AccessPolicy): void {
  const adminHash = policy.adminSecret && hashSecret(policy.adminSecret);
  // Once needed, tokens stay needed: revoking the last one must not open the server.
  let needsToken = policy.isExposed || adminHash !== undefined;

  const scopeOf = async (secret: string | undefined): Promise<Scope | undefined> => {
    needsToken ||= await hasTokens(sql);
    if (!needsToken) return 'admin';
    if (secret === undefined) return undefined;
    return hashSecret(secret) === adminHash ? 'admin' : scopeOfSecret(sql, secret);
  };

  api.decorateRequest('scope');
  api.addHook('preParsing', async (request) => {
    refuseOtherSites(request, policy);
    const needed =
      request.routeOptions.config.access ?? (['GET', 'HEAD'].includes(request.method) ? 'read' : 'write');
    if (needed === 'public') return;
    request.scope = await scopeOf(secretIn(request));
    requireScope(request, needed);
  });

  const tags = ['access'];
  api.get(
    '/v1/access',
    { schema: { tags, summary: 'What the caller may do', response: { 200: accessSchema } } },
    (request) => ({
      scope: request.scope as Scope,
      needsToken,
    }),
  );
  api.post(
    '/v1/access',
    {
      config: { access: 'read' },
      schema: {
        tags,
        summary: "Keep the request's token in a cookie, for a browser",
        response: { 200: accessSchema },
      },
    },
    (request, reply) => {
      const secure = request.headers.origin?.startsWith('https:') ? '; Secure' : '';
      const secret = needsToken ? secretIn(request) : '';
      reply.header('set-cookie', `${COOKIE}=${secret}; ${COOKIE_ATTRIBUTES}${secure}`);
      return { scope: request.scope as Scope, needsToken };
    },
  );
  api.delete(
    '/v1/access',
    { config: { access: 'read' }, schema: { tags, summary: 'Forget the cookie', response: noContent } },
    (_, reply) => reply.header('set-cookie', `${COOKIE}=; ${COOKIE_ATTRIBUTES}; Max-Age=0`).code(204).send(),
  );
}

/** Who a change is recorded for: the name that the request gives, with that of its token if it has another. */
export async function authorOf(sql: Sql, request: FastifyRequest): Promise<string> {
  const given = typedTerm(percentDecoded(String(request.headers['termloom-author'] ?? '')).slice(0, 100));
  const secret = secretIn(request);
  const token = secret && (await nameOfSecret(sql, secret));
  return given && token && given !== token ? `${given} (${token})` : given || token || 'anonymous';
}

function secretIn({ headers }: FastifyRequest): string | undefined {
  const bearer = /^Bearer +([\w.~+/=-]+)$/i.exec(headers.authorization ?? '');
  return (bearer ?? new RegExp(`(?:^|; *)${COOKIE}=([\\w.~+/=-]+)`).exec(headers.cookie ?? ''))?.[1];
}

/** A page on another site can make a browser call here, directly or by pointing its own name at the loopback. */
function refuseOtherSites(request: FastifyRequest, { isExposed, allowedHosts }: AccessPolicy): void {
  const name = request.hostname.toLowerCase();
  const answersToAny = isExposed && allowedHosts.length === 0;
  if (!answersToAny && !isLoopback(name) && !allowedHosts.includes(name)) {
    throw new HttpError(
      403,
      'the server does not answer to this host name: add it to TERMLOOM_ALLOWED_HOSTS',
    );
  }
  const { origin } = request.headers;
  if (origin === undefined) return;
  const site = URL.canParse(origin) ? new URL(origin) : undefined;
  if (site?.host !== request.host.toLowerCase() && !allowedHosts.includes(site?.host ?? '')) {
    throw new HttpError(403, 'requests from pages of other sites are refused');
  }
}
