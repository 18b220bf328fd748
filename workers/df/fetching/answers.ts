import { TermloomError } from '../../../core/errors.ts';

export interface Count {
  df: number;
  /** The service stopped counting at a limit, and would stop there again. */
  lowerBound: boolean;
}

/** An answer that is worth asking for again. A `busy` service is left alone for a while first. */
export interface Setback {
  kind: 'busy' | 'partial';
  reason: string;
}

const BUSY_CODE = /^(maxlag|ratelimited|cirrussearch-(regex-)?too-busy-error)$/;
const BACKEND_FAULT_CODE = /^(cirrussearch-backend-error$|internal_api_error)/;
/** Codes that are safe to repeat: any other text of an answer might echo a key. */
const SEARCH_ERROR_CODE = /^((cirrus|sr)?search-[a-z-]{1,50}|readapidenied)$/;
const PARAMETER_WARNING = /deprecat|unrecognized|outofrange|must be between|may not be over/i;

const TIMED_OUT = 'its search timed out';
const INCOMPLETE = 'it searched only a part of its documents';
const ESTIMATED = 'it gave an estimate';

/** By pointer, the value that marks a count as unfinished. A template may lead to any of these services. */
const PARTIAL_MARKS: [pointer: string, value: unknown, reason: string][] = [
  // Elasticsearch and OpenSearch
  ['/timed_out', true, TIMED_OUT],
  ['/is_partial', true, INCOMPLETE],
  ['/is_running', true, INCOMPLETE],
  // Algolia
  ['/exhaustiveNbHits', false, ESTIMATED],
  ['/exhaustive/nbHits', false, ESTIMATED],
  // Typesense, Vespa and GitHub
  ['/search_cutoff', true, TIMED_OUT],
  ['/coverage/full', false, INCOMPLETE],
  ['/incomplete_results', true, TIMED_OUT],
];

const BOUND_MARKS: [pointer: string, value: unknown][] = [
  // Elasticsearch and OpenSearch; Manticore
  ['/relation', 'gte'],
  ['/terminated_early', true],
  ['/total_relation', 'gte'],
  // Solr
  ['/numFoundExact', false],
  ['/responseHeader/segmentTerminatedEarly', true],
  ['/responseHeader/maxHitsTerminatedEarly', true],
  // MediaWiki, whose first format writes true as an empty string
  ['/approximate_totalhits', true],
  ['/approximate_totalhits', ''],
];

/** What an answer with status 200 says of the count at `pointer`. It throws if asking again would not help. */
export function readAnswer(answer: unknown, pointer: string): Count | Setback {
  // A mark may stand beside the count or in any object around it, as when a gateway wraps an engine's answer.
  const steps = pointer.split('/');
  const levels = steps.map((_, i) => valueAt(answer, steps.slice(0, i + 1).join('/')));
  for (const level of levels) {
    const setback = errorIn(level);
    if (setback) return setback;
    const reason = whyPartial(level);
    if (reason) return { kind: 'partial', reason };
    if (valueAt(level, '/rewrittenquery')) throw new TermloomError('it searched for another word');
  }
  const value = valueAt(answer, `${pointer}/relation`) ? valueAt(answer, `${pointer}/value`) : levels.at(-1);
  const df = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof df !== 'number' || !Number.isSafeInteger(df) || df < 0)
    throw new TermloomError(`its answer has no count at ${pointer}`);
  const lowerBound = levels.some((level) => BOUND_MARKS.some(([at, mark]) => valueAt(level, at) === mark));
  return lowerBound && df === 0
    ? { kind: 'partial', reason: 'it stopped before counting' }
    : { df, lowerBound };
}

function errorIn(level: unknown): Setback | undefined {
  const error = valueAt(level, '/error') ?? valueAt(level, '/errors/0');
  const sign = ['/code', '/type', '/message', '']
    .map((at) => valueAt(error, at))
    .find((one) => one !== undefined);
  if (!sign || typeof sign === 'object') return undefined;
  const code = String(sign);
  if (BUSY_CODE.test(code)) return { kind: 'busy', reason: `it keeps asking for a pause (${code})` };
  if (BACKEND_FAULT_CODE.test(code)) return { kind: 'partial', reason: 'its search failed' };
  throw new TermloomError(`it answered with an error${SEARCH_ERROR_CODE.test(code) ? ` (${code})` : ''}`);
}

function whyPartial(level: unknown): string | undefined {
  const marked = PARTIAL_MARKS.find(([at, mark]) => valueAt(level, at) === mark);
  if (marked) return marked[2];

  // A skipped shard cannot match, and is among the successful ones. A skipped cluster was out of reach.
  if (fallsShort(valueAt(level, '/_shards'), ['failed'])) return 'some of its shards failed to count';
  if (fallsShort(valueAt(level, '/_clusters'), ['failed', 'skipped', 'partial', 'running']))
    return 'some of its clusters failed to count';
  if (valueAt(level, '/_shards/total') === 0) return 'it searched no shards; check the name of the index';

  // Solr also calls it partial when it stops at `maxHitsAllowed`, which gives a bound.
  const header = valueAt(level, '/responseHeader');
  if (valueAt(header, '/partialResults') && !valueAt(header, '/maxHitsTerminatedEarly')) return INCOMPLETE;

  const warning = searchWarnings(valueAt(level, '/warnings')).find((text) => !PARAMETER_WARNING.test(text));
  if (warning === undefined) return undefined;
  return /timed.out/i.test(warning) ? TIMED_OUT : 'its search gave a warning';
}

function fallsShort(tally: unknown, faults: string[]): boolean {
  const numberOf = (name: string): number => Number(valueAt(tally, `/${name}`));
  return numberOf('successful') < numberOf('total') || faults.some((name) => numberOf(name) > 0);
}

/** MediaWiki gives a module's warnings as lines of text, or under `errorformat` as a list with codes. */
function searchWarnings(warnings: unknown): string[] {
  if (Array.isArray(warnings)) {
    return warnings
      .filter((warning) => valueAt(warning, '/module') === 'query+search')
      .map((warning) => String(valueAt(warning, '/code')));
  }
  const text = valueAt(warnings, '/search/*') ?? valueAt(warnings, '/search/warnings');
  return typeof text === 'string' ? text.trim().split('\n') : [];
}

/** RFC 6901. */
function valueAt(answer: unknown, pointer: string): unknown {
  let value = answer;
  for (const step of pointer.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}
