import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { messageOf, TermloomError, UsageError } from '../../core/errors.ts';
import { EXPORT_FORMATS } from '../../formats/exports/formats.ts';
import { spool } from '../../formats/io/archives/spool.ts';
import type { InputFile } from '../../formats/io/input-file.ts';
import { guardTsv } from '../../formats/tables/formula-guard.ts';
import { HttpError } from './problems.ts';

const MAX_NAME_CHARACTERS = 2000;

/** Each file of a multipart request. A file can be read, any number of times, until the next is asked for. */
export async function* uploadedFiles(request: FastifyRequest): AsyncGenerator<InputFile> {
  if (!request.isMultipart())
    throw new HttpError(415, 'send files as multipart/form-data, as with curl -F file=@PATH');
  let count = 0;
  try {
    for await (const part of request.files()) {
      const name = (part.filename || 'unnamed').slice(-MAX_NAME_CHARACTERS);
      const file = await spool(name, part.file);
      try {
        // The parser cuts a file at the limit, and tells nobody.
        if (part.file.truncated) {
          throw new HttpError(
            413,
            `${name} is over ${request.server.limits.uploadMegabytes} MiB (TERMLOOM_MAX_UPLOAD_MEGABYTES)`,
          );
        }
        count++;
        yield file;
      } finally {
        await file.close();
      }
    }
  } catch (error) {
    const isOursOrTheDisks =
      error instanceof TermloomError ||
      (error instanceof Error && ('statusCode' in error || 'syscall' in error));
    throw isOursOrTheDisks
      ? error
      : new UsageError(`the upload is not whole multipart data: ${messageOf(error)}`);
  }
  if (count === 0) throw new UsageError('the request holds no file');
}

/** For the query of a route that can send TSV. */
export const rawQuery = {
  raw: z
    .stringbool()
    .default(false)
    .describe('Sends TSV without the apostrophes that keep a spreadsheet from running a cell.'),
};

/** TSV is guarded against formulas, unless the query has `raw`. */
export function sendDownload(
  reply: FastifyReply,
  name: string,
  mediaType: string,
  content: AsyncIterable<string | Uint8Array>,
): FastifyReply {
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  const isGuarded =
    mediaType === EXPORT_FORMATS.tsv.mediaType && !(reply.request.query as { raw?: unknown }).raw;
  return reply
    .type(mediaType)
    .header('content-disposition', `attachment; filename*=UTF-8''${encoded}`)
    .send(Readable.from(isGuarded ? guardTsv(content) : content, { objectMode: false }));
}
