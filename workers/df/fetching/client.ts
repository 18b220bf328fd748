import { setTimeout as sleep } from 'node:timers/promises';
import { TermloomError } from '../../../core/errors.ts';
import type { Database } from '../../../db/client.ts';
import { pauseFetcher, takeFetchTurn } from '../../../db/df/fetch-turns.ts';
import { type Count, readAnswer, type Setback } from './answers.ts';
import type { Fetcher } from './configuration.ts';
import { countRequest } from './protocols.ts';
import { type Answer, Transport } from './transport.ts';

const ATTEMPTS = 3;
const USUAL_PAUSE_SECONDS = { busy: 5, partial: 0.25 };
const MAX_PAUSE_SECONDS = 86_400;

/** The service works, but did not finish counting this word. */
export class PartialCountError extends TermloomError {}

/** Asks a service for counts, in turn with every other process. Its errors hold no address, key or answer. */
export class CountClient {
  readonly #database: Database;
  readonly #fetcher: Fetcher;
  readonly #deadline: number;
  readonly #transport: Transport;

  /** It waits for no turn that is more than `seconds` from now. */
  constructor(database: Database, fetcher: Fetcher, seconds: number) {
    this.#database = database;
    this.#fetcher = fetcher;
    this.#deadline = Date.now() + seconds * 1000;
    this.#transport = new Transport(fetcher);
  }

  /** The documents that hold a word, or without one all of them. */
  async count(word?: string): Promise<Count> {
    const question = countRequest(this.#fetcher, word);
    let setback: Setback | undefined;
    for (let attempt = 1; attempt <= ATTEMPTS && (await this.#awaitTurn()); attempt++) {
      const answer = await this.#transport.send(question);
      const reading = this.#read(answer, question.pointer);
      if ('df' in reading) return reading;
      setback = reading;
      const seconds = pauseSeconds(answer.retryAfter) ?? USUAL_PAUSE_SECONDS[setback.kind];
      await pauseFetcher(this.#database, this.#fetcher.name, seconds);
    }
    if (setback?.kind === 'partial') throw new PartialCountError(setback.reason);
    throw new TermloomError(
      setback?.reason ?? 'its rate limit, or a pause that it asked for, leaves no turn for now',
    );
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  /** False if no turn comes before the deadline. */
  async #awaitTurn(): Promise<boolean> {
    const { name, requestsPerSecond } = this.#fetcher;
    for (let seconds = 0; Date.now() + seconds * 1000 <= this.#deadline; ) {
      await sleep(seconds * 1000);
      seconds = await takeFetchTurn(this.#database, name, 1 / requestsPerSecond);
      if (seconds === 0) return true;
    }
    return false;
  }

  #read({ status, content }: Answer, pointer: string): Count | Setback {
    if (status === 200) return readAnswer(content, pointer);
    const { type, contact } = this.#fetcher;
    const mayWantContact = type === 'mediawiki' && !contact && (status === 403 || status === 429);
    const hint = mayWantContact ? '; Wikimedia asks for a "contact" in the fetcher\'s settings' : '';
    if (status === 429 || status === 503)
      return { kind: 'busy', reason: `it keeps asking for a pause${hint}` };
    throw new TermloomError(`it answered with status ${status}${hint}`);
  }
}

/** Retry-After is a number of seconds or a date (RFC 9110, section 10.2.3). */
function pauseSeconds(retryAfter: string): number | undefined {
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.min(Math.max(seconds, 0), MAX_PAUSE_SECONDS);
}
