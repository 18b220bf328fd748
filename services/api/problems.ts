import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import {
  ConflictError,
  codeOf,
  isDiskFull,
  NotFoundError,
  TermloomError,
  UsageError,
} from '../../core/errors.ts';
import { ClashError } from '../../core/termbases/clash.ts';
import { isTransient } from '../../db/client.ts';

/** RFC 9457 problem details. */
export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
});

/** A refusal that only HTTP has a word for. */
export class HttpError extends TermloomError {
  readonly statusCode: number;

  constructor(statusCode: number, message: string) {
    super(message);
    this.statusCode = statusCode;
  }
}

const UNSTORABLE_TEXT = /^22(021|P05)$/;
const MISSING_PARENT_ROW = '23503';

export function sendProblem(
  reply: FastifyReply,
  status: number,
  detail: string,
  more?: object,
): FastifyReply {
  // Hanging up on a client that is still sending would show it a broken pipe, not the reason.
  reply.removeHeader('connection').request.raw.unpipe().resume();
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 503 || (status === 429 && !reply.hasHeader('retry-after'))) reply.header('retry-after', '2');
  const problem = { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail, ...more };
  return reply
    .code(status)
    .removeHeader('content-disposition')
    .type('application/problem+json')
    .send(JSON.stringify(problem));
}

export function handleError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  if (error.validation) {
    const faults = error.validation.map(
      ({ instancePath, message }) =>
        `${instancePath.slice(1).replaceAll('/', '.') || error.validationContext}: ${message}`,
    );
    return sendProblem(reply, 400, faults.join('; '));
  }
  if (error instanceof ClashError)
    return sendProblem(reply, 409, error.message, { conflicts: error.conflicts, entries: error.entries });
  const status = statusOf(error);
  if (status !== undefined) return sendProblem(reply, status, error.message);
  if (UNSTORABLE_TEXT.test(codeOf(error) ?? ''))
    return sendProblem(reply, 400, 'text must not hold a NUL character');
  if (codeOf(error) === MISSING_PARENT_ROW)
    return sendProblem(reply, 409, 'it was deleted while the request ran');
  if (isDiskFull(error)) {
    request.log.error(error.message);
    return sendProblem(reply, 507, `the server's disk is full: ${error.message}`);
  }
  if (isTransient(error)) {
    request.log.warn(error.message);
    return sendProblem(reply, 503, 'the database is not available: try again shortly');
  }
  request.log.error({ err: error }, 'request failed');
  return sendProblem(
    reply,
    500,
    `the server failed, and logged why under ${request.id} (TERMLOOM_LOG_LEVEL=error shows it)`,
  );
}

function statusOf(error: FastifyError): number | undefined {
  if (error.statusCode !== undefined && error.statusCode < 500) return error.statusCode;
  if (error instanceof NotFoundError) return 404;
  if (error instanceof ConflictError) return 409;
  if (error instanceof UsageError) return 400;
  return error instanceof TermloomError ? 422 : undefined;
}
