import { unescape as percentDecoded } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, type Dispatcher, ProxyAgent, request } from 'undici';
import { codeOf, TermloomError } from '../../../core/errors.ts';
import type { Database } from '../../../db/client.ts';
import { pauseFetcher, takeFetchTurn } from '../../../db/df/fetch-turns.ts';
import type { Fetcher } from './configuration.ts';
import { asksToWait, type CountRequest, countIn, countRequest } from './protocols.ts';

const MAX_ANSWER_BYTES = 1 << 20;
const ATTEMPTS = 3;
const USUAL_PAUSE_SECONDS = 5;
const MAX_PAUSE_SECONDS = 86_400;

interface Answer {
  status: number;
  retryAfter: string;
  content: unknown;
}

/** Asks a service for counts, in turn with every other process. Its errors hold no address, key or answer. */
export class CountClient {
  readonly #database: Database;
  readonly #fetcher: Fetcher;
  readonly #deadline: number;
  readonly #dispatcher: Dispatcher;

  /** It waits for no turn that is more than `seconds` from now. */
  constructor(database: Database, fetcher: Fetcher, seconds: number) {
    this.#database = database;
    this.#fetcher = fetcher;
    this.#deadline = Date.now() + seconds * 1000;
    this.#dispatcher = fetcher.proxy
      ? new ProxyAgent({ uri: fetcher.proxy, proxyTunnel: false })
      : new Agent();
  }

  /** The documents that hold a word, or without one all of them. */
  async count(word?: string): Promise<number> {
    const question = countRequest(this.#fetcher, word);
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      await this.#awaitTurn();
      const { status, retryAfter, content } = await this.#send(question);
      if (status === 429 || status === 503 || asksToWait(this.#fetcher, content)) {
        await pauseFetcher(this.#database, this.#fetcher.name, pauseSeconds(retryAfter));
      } else if (status === 200) {
        return countIn(content, question);
      } else {
        throw new TermloomError(`it answered with status ${status}`);
      }
    }
    throw new TermloomError('it keeps asking for a pause');
  }

  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #awaitTurn(): Promise<void> {
    const { name, requestsPerSecond } = this.#fetcher;
    for (let seconds = 0; Date.now() + seconds * 1000 <= this.#deadline; ) {
      await sleep(seconds * 1000);
      seconds = await takeFetchTurn(this.#database, name, 1 / requestsPerSecond);
      if (seconds === 0) return;
    }
    throw new TermloomError('its rate limit, or a pause that it asked for, leaves no turn for now');
  }

  /** Redirections are not followed: they would lead where the operator did not say. */
  async #send({ url, body }: CountRequest): Promise<Answer> {
    const signal = AbortSignal.timeout(Math.ceil(this.#fetcher.timeoutSeconds * 1000));
    try {
      const response = await request(url, {
        method: body ? 'POST' : 'GET',
        body: body && JSON.stringify(body),
        headers: this.#headersFor(url, body !== undefined),
        dispatcher: this.#dispatcher,
        signal,
      });
      const retryAfter = String(response.headers['retry-after'] ?? '');
      return { status: response.statusCode, retryAfter, content: await jsonIn(response.body) };
    } catch (error) {
      if (error instanceof TermloomError) throw error;
      if (signal.aborted) throw new TermloomError(`it gave no answer in ${this.#fetcher.timeoutSeconds} s`);
      throw new TermloomError(`it cannot be reached (${codeOf(error) ?? 'no code'})`);
    }
  }

  #headersFor({ username, password }: URL, hasBody: boolean): Record<string, string> {
    const credentials = Buffer.from(percentDecoded(`${username}:${password}`)).toString('base64');
    return {
      accept: 'application/json',
      'user-agent': 'termloom',
      ...(hasBody && { 'content-type': 'application/json' }),
      ...(username && { authorization: `Basic ${credentials}` }),
      ...Object.fromEntries(
        Object.entries(this.#fetcher.headers).map(([name, value]) => [name.toLowerCase(), value]),
      ),
    };
  }
}

/** Undefined if the body is not JSON. */
async function jsonIn(body: AsyncIterable<Buffer>): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new TermloomError('its answer is over 1 MiB');
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** Retry-After is a number of seconds or a date (RFC 9110, section 10.2.3). */
function pauseSeconds(retryAfter: string): number {
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? USUAL_PAUSE_SECONDS : Math.min(Math.max(seconds, 0), MAX_PAUSE_SECONDS);
}
