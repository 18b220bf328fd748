import { describe, expect, test } from 'vitest';
import { readAnswer } from '../../workers/df/fetching/answers.ts';

const shards = (more) => ({ _shards: { total: 5, successful: 5, skipped: 0, failed: 0, ...more } });
const clusters = (more) => ({ _clusters: { total: 2, successful: 2, skipped: 0, partial: 0, ...more } });
const elastic = (more, value = 40, relation = 'eq') => [
  { took: 3, timed_out: false, ...shards(), hits: { total: { value, relation }, hits: [] }, ...more },
  '/hits/total/value',
];
const wiki = (more, info) => [
  { batchcomplete: '', query: { searchinfo: { totalhits: 40, ...info }, search: [] }, ...more },
  '/query/searchinfo/totalhits',
];
const solr = (header, more) => [
  { responseHeader: { status: 0, ...header }, response: { numFound: 40, numFoundExact: true, ...more } },
  '/response/numFound',
];
const wrapped = ([answer, pointer], more) => [{ responses: [answer], ...more }, `/responses/0${pointer}`];
const wikiError = (more) => [more, '/query/searchinfo/totalhits'];
const TIMEOUT = 'The search timed out, only partial results are available.';
const DEPRECATION = 'The value "score" to the parameter "srprop" has been deprecated.';

describe('an answer gives', () => {
  test.each(
    Object.entries({
      Elasticsearch: elastic({ terminated_early: false, ...clusters() }),
      'shards that could not match': elastic(shards({ skipped: 3 })),
      'a pointer to the whole total': [elastic()[0], '/hits/total'],
      'an aggregation beside a capped total': [
        elastic({ aggregations: { word: { doc_count: 40 } } }, 10_000, 'gte')[0],
        '/aggregations/word/doc_count',
      ],
      MediaWiki: wiki({}, { approximate_totalhits: false }),
      'a warning of another module': wiki({ warnings: { main: { '*': 'Subscribe to the list.' } } }),
      'a warning about a parameter': wiki({ warnings: { search: { '*': DEPRECATION } } }),
      Solr: solr({ partialResults: false }),
      'empty errors': [{ error: null, errors: [], count: '40' }, '/count'],
      'a bare number': [40, ''],
    }),
  )('a count: %s', (_, [answer, pointer]) => {
    expect(readAnswer(answer, pointer)).toEqual({ df: 40, lowerBound: false });
  });

  test.each(
    Object.entries({
      gte: elastic({}, 40, 'gte'),
      'gte, wrapped': wrapped(elastic({}, 40, 'gte')),
      'gte, by a pointer to the whole total': [elastic({}, 40, 'gte')[0], '/hits/total'],
      terminated_early: [{ count: 40, terminated_early: true, ...shards() }, '/count'],
      approximate_totalhits: wiki({}, { approximate_totalhits: '' }),
      'approximate_totalhits in format 2': wiki({}, { approximate_totalhits: true }),
      numFoundExact: solr({}, { numFoundExact: false }),
      segmentTerminatedEarly: solr({ segmentTerminatedEarly: true }),
      maxHitsAllowed: solr({ partialResults: true, maxHitsTerminatedEarly: true }),
      total_relation: [{ hits: { total: 40, total_relation: 'gte' } }, '/hits/total'],
    }),
  )('a lower bound: %s', (_, [answer, pointer]) => {
    expect(readAnswer(answer, pointer)).toEqual({ df: 40, lowerBound: true });
  });

  test.each([
    ['timed out', elastic({ timed_out: true }, 0)],
    ['timed out', elastic({ timed_out: true }, 10_000, 'gte')],
    ['timed out', wrapped(elastic({ timed_out: true }))],
    ['shards', elastic(shards({ successful: 4 }))],
    ['shards', elastic(shards({ failed: 1 }))],
    ['no shards', elastic(shards({ total: 0, successful: 0 }), 0)],
    ['clusters', elastic(clusters({ successful: 1, skipped: 1 }))],
    ['clusters', elastic(clusters({ partial: 1 }))],
    ['a part', wrapped(elastic(), { is_partial: true })],
    ['before counting', elastic({}, 0, 'gte')],
    ['timed out', wiki({ warnings: { search: { '*': TIMEOUT } } })],
    ['timed out', wiki({ warnings: { search: { warnings: `${DEPRECATION}\n${TIMEOUT}` } } })],
    ['timed out', wiki({ warnings: [{ code: 'cirrussearch-timed-out', module: 'query+search' }] })],
    ['a warning', wiki({ warnings: { search: { '*': 'Something new went wrong.' } } })],
    ['failed', wikiError({ error: { code: 'cirrussearch-backend-error' } })],
    ['a part', solr({ partialResults: true }, { numFoundExact: false })],
    ['a part', solr({ partialResults: 'omitted' })],
    [
      'a part',
      [{ root: { fields: { totalCount: 4 }, coverage: { full: false } } }, '/root/fields/totalCount'],
    ],
    ['estimate', [{ nbHits: 4, exhaustive: { nbHits: false } }, '/nbHits']],
    ['timed out', [{ found: 4, search_cutoff: true }, '/found']],
    ['timed out', [{ total_count: 4, incomplete_results: true }, '/total_count']],
  ])('cause to ask again: %s (%#)', (reason, [answer, pointer]) => {
    expect(readAnswer(answer, pointer)).toEqual({ kind: 'partial', reason: expect.stringContaining(reason) });
  });

  test.each(['maxlag', 'ratelimited', 'cirrussearch-too-busy-error'])('cause to wait: %s', (code) => {
    for (const answer of [{ error: { code } }, { errors: [{ code }] }])
      expect(readAnswer(...wikiError(answer))).toEqual({
        kind: 'busy',
        reason: expect.stringContaining(code),
      });
  });

  test.each([
    [/\(cirrussearch-query-too-long\)$/, wikiError({ error: { code: 'cirrussearch-query-too-long' } })],
    [/with an error$/, [{ error: 'the key k3y has expired', count: 0 }, '/count']],
    [/another word/, wiki({}, { rewrittenquery: 'rotor' })],
    [/no count/, [{ hits: { total: -1 } }, '/hits/total']],
    [/no count/, [undefined, '/count']],
  ])('a failure: %s', (message, [answer, pointer]) => {
    expect(() => readAnswer(answer, pointer)).toThrow(message);
  });
});
