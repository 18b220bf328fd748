import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { json, text } from 'node:stream/consumers';
import { ConflictError, messageOf, NotFoundError, TermloomError, UsageError } from '../../../core/errors.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';

export type Query = Record<string, string | number | boolean | undefined>;

/** The server did not answer, or said to come back later. */
export class UnreachableError extends TermloomError {}

const CONNECT_MILLISECONDS = 10_000;
const ERRORS: Record<number, typeof TermloomError> = {
  400: UsageError,
  404: NotFoundError,
  409: ConflictError,
  429: UnreachableError,
  502: UnreachableError,
  503: UnreachableError,
  504: UnreachableError,
  507: UnreachableError,
};

/** Escapes each value as one segment: route`/v1/corpora/${name}`. */
export function route(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map((value) => encodeURIComponent(String(value).toWellFormed())));
}

/** Whom a termbase's history names for what the command changes. */
function author(): string {
  return process.env.TERMLOOM_AUTHOR || process.env.USER || process.env.USERNAME || '';
}

/** Calls the HTTP API, and throws its problems as the errors they stand for. */
export class ApiClient {
  /** Aborts when the user interrupts the command. */
  readonly interrupted: AbortSignal;
  readonly #base: string;
  readonly #token: string | undefined;

  constructor(base: string, token: string | undefined, interrupted: AbortSignal) {
    this.#base = base.replace(/\/+$/, '');
    this.#token = token;
    this.interrupted = interrupted;
  }

  /** A client that an interruption does not stop, for clearing up after one. */
  get regardless(): ApiClient {
    return new ApiClient(this.#base, this.#token, new AbortController().signal);
  }

  async get<Result>(path: string, query: Query = {}): Promise<Result> {
    return resultOf(await this.#send('GET', path, query));
  }

  async post<Result>(path: string, body: object = {}): Promise<Result> {
    return resultOf(await this.#send('POST', path, {}, 'application/json', [JSON.stringify(body)]));
  }

  async put<Result>(path: string, body: object = {}): Promise<Result> {
    return resultOf(await this.#send('PUT', path, {}, 'application/json', [JSON.stringify(body)]));
  }

  async patch<Result>(path: string, body: object): Promise<Result> {
    return resultOf(await this.#send('PATCH', path, {}, 'application/json', [JSON.stringify(body)]));
  }

  async delete(path: string): Promise<void> {
    await resultOf(await this.#send('DELETE', path, {}));
  }

  /** Every item of a paged list, or the first `most`. */
  async *list<Item>(path: string, query: Query = {}, most = Number.POSITIVE_INFINITY): AsyncGenerator<Item> {
    let cursor: string | undefined;
    for (let left = most; left > 0; ) {
      const page = await this.get<{ items: Item[]; next: string | null }>(path, {
        limit: Math.min(left, 2000),
        ...query,
        cursor,
      });
      yield* page.items.slice(0, left);
      left -= page.items.length;
      if (page.next === null) return;
      cursor = page.next;
    }
  }

  /** Streams files as one multipart request. */
  async upload<Result>(
    path: string,
    files: Iterable<InputFile> | AsyncIterable<InputFile>,
    query: Query = {},
    method = 'POST',
  ): Promise<Result> {
    const boundary = randomUUID();
    return resultOf(
      await this.#send(
        method,
        path,
        query,
        `multipart/form-data; boundary=${boundary}`,
        multipart(files, boundary),
      ),
    );
  }

  /** TSV comes unguarded: `writeOutput` knows whether it goes to a file or a pipe. */
  download(path: string, query: Query = {}): Promise<IncomingMessage> {
    return this.#send('GET', path, { ...query, raw: true });
  }

  async #send(
    method: string,
    path: string,
    query: Query,
    type?: string,
    body: Iterable<string> | AsyncIterable<string | Uint8Array> = [],
  ): Promise<IncomingMessage> {
    const url = new URL(this.#base + path);
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) url.searchParams.set(name, String(value));
    const headers = {
      'termloom-author': encodeURIComponent(author().toWellFormed()),
      ...(type && { 'content-type': type }),
      ...(this.#token && { authorization: `Bearer ${this.#token}` }),
    };
    const transport = url.protocol === 'https:' ? await import('node:https') : http;
    const request = transport.request(url, {
      method,
      headers,
      signal: this.interrupted,
      timeout: CONNECT_MILLISECONDS,
    });
    request.on('timeout', () => request.socket?.connecting && request.destroy(new Error('no answer')));
    // Errors after the response has come, as when the server refuses an upload midway, show in the response.
    request.on('error', () => {});
    const source = Readable.from(body).on('error', (error) => request.destroy(error));
    source.pipe(request);

    const [response]: IncomingMessage[] = await once(request, 'response').catch((error) => {
      this.interrupted.throwIfAborted();
      if (error instanceof TermloomError) throw error;
      throw new UnreachableError(`cannot reach the server at ${url.origin}: ${messageOf(error)}`);
    });
    if ((response.statusCode ?? 0) < 300) return response;
    const problem = await problemIn(response, url);
    source.destroy();
    request.destroy();
    throw problem;
  }
}

async function resultOf<Result>(response: IncomingMessage): Promise<Result> {
  if (response.headers['content-type']?.includes('json')) return (await json(response)) as Result;
  await text(response);
  if (response.statusCode === 204) return undefined as Result;
  throw new TermloomError('the server did not answer with JSON: is --server the address of termloom?');
}

async function problemIn(response: IncomingMessage, url: URL): Promise<TermloomError> {
  const status = response.statusCode ?? 0;
  if (status === 401)
    return new TermloomError(`the server at ${url.origin} needs a valid API token: set TERMLOOM_TOKEN`);
  const { detail } = ((await json(response).catch(() => undefined)) ?? {}) as { detail?: string };
  if (detail === undefined && status < 500)
    return new TermloomError(`${url.origin} answered ${status}: is it a termloom server?`);
  return new (ERRORS[status] ?? TermloomError)(detail ?? `the server at ${url.origin} answered ${status}`);
}

async function* multipart(
  files: Iterable<InputFile> | AsyncIterable<InputFile>,
  boundary: string,
): AsyncGenerator<string | Uint8Array> {
  for await (const file of files) {
    const name = encodeURIComponent(file.name.toWellFormed()).replaceAll("'", '%27');
    yield `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename*=UTF-8''${name}\r\n`;
    yield 'Content-Type: application/octet-stream\r\n\r\n';
    yield* file.open();
    yield '\r\n';
  }
  yield `--${boundary}--\r\n`;
}
