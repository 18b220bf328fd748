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
