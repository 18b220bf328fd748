import { TermloomError } from '../../../core/errors.ts';
import { type Fetcher, WORD_PLACE } from './configuration.ts';

/** A request whose answer holds a count. */
export interface CountRequest {
  url: URL;
  /** Sent as JSON, by POST. */
  body?: object;
  /** Where the count is in the answer (RFC 6901). */
  pointer: string;
}

/** The request for the documents that hold a word or phrase, or without one for all of them. */
export function countRequest(fetcher: Fetcher, word?: string): CountRequest {
  if (fetcher.type === 'mediawiki') return mediaWikiRequest(new URL(fetcher.url), word);
  if (fetcher.type === 'template') {
    if (word === undefined) throw new TermloomError('it cannot tell its number of documents; give one');
    // In a path, dots would lead to another resource.
    if (/^\.\.?$/.test(word)) throw new TermloomError('a word of dots alone cannot be asked for');
    return {
      url: new URL(fetcher.url.replaceAll(WORD_PLACE, encodeURIComponent(word))),
      pointer: fetcher.pointer,
    };
  }
  const url = new URL(fetcher.url);
  url.pathname = url.pathname.replace(/(\/_count)?\/*$/, '/_count');
  const query = word === undefined ? { match_all: {} } : { match_phrase: { [fetcher.field]: word } };
  return { url, body: { query }, pointer: '/count' };
}

function mediaWikiRequest(url: URL, word: string | undefined): CountRequest {
  // Quotes make a phrase of the word. Without any of its own, it cannot reach the search syntax.
  const question =
    word === undefined
      ? { meta: 'siteinfo', siprop: 'statistics' }
      : {
          list: 'search',
          srsearch: `"${word.replace(/["\\*?]/g, ' ')}"`,
          srwhat: 'text',
          srinfo: 'totalhits',
          srprop: '',
          srlimit: '1',
        };
  for (const [name, value] of Object.entries({ action: 'query', format: 'json', maxlag: '5', ...question })) {
    url.searchParams.set(name, value);
  }
  return { url, pointer: word === undefined ? '/query/statistics/articles' : '/query/searchinfo/totalhits' };
}

/** MediaWiki asks for patience with status 200 and an error code. */
export function asksToWait(fetcher: Fetcher, answer: unknown): boolean {
  const code = valueAt(answer, '/error/code');
  return fetcher.type === 'mediawiki' && (code === 'maxlag' || code === 'ratelimited');
}

export function countIn(answer: unknown, { pointer }: CountRequest): number {
  if (Number(valueAt(answer, '/_shards/failed')) > 0)
    throw new TermloomError('some of its shards failed to count');
  const value = valueAt(answer, pointer);
  const count = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) return count;
  throw new TermloomError(`its answer has no count at ${pointer}`);
}

function valueAt(answer: unknown, pointer: string): unknown {
  let value = answer;
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}
