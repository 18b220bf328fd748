import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Scope } from '../../db/operations/tokens.ts';
import type { Settings } from '../settings.ts';

/** Fastify, with requests and replies typed by each route's zod schemas. */
export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The least a caller needs. By default GET takes `read` and every other method `write`. */
    access?: Scope | 'public';
  }
  interface FastifyRequest {
    scope: Scope | undefined;
  }
  interface FastifyInstance {
    limits: Settings['limits'];
  }
}
