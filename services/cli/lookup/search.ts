import { parseSearchOptions } from '../../../core/lookup/search-options.ts';
import { complete, searchTerms, type TermSolution } from '../../../core/lookup/term-index.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { readText } from '../../../formats/io/text/decode.ts';
import { route } from '../client/api-client.ts';
import { withApi } from '../client/connect.ts';
import type { ServerFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { outputFormat, writeRows } from '../output.ts';
import type { ListFlags, MatchingFlags, TermFileFlags } from './flags.ts';
import { openIndex, readMatching, termsPaths } from './term-files.ts';

export type QueryFlags = ListFlags & TermFileFlags & ServerFlags & OutputFlags;

interface SearchFlags extends QueryFlags, MatchingFlags {
  match: string;
  top?: number;
}

const COLUMNS = ['query', 'entry', 'mismatches', 'queryEnd', 'entryStart', 'entryEnd'];
const QUERIES_PER_REQUEST = 200;
/** The most that the API takes. */
const ALL_SOLUTIONS = 1_000_000;

async function readQueries(given: string[]): Promise<string[]> {
  const piped = given.includes('-') ? (await readText(await inputFile('-'))).split('\n') : [];
  return given.flatMap((query) => (query === '-' ? piped.map((line) => line.trim()) : query)).filter(Boolean);
}

export async function searchList(given: string[], flags: SearchFlags): Promise<void> {
  outputFormat(flags);
  const { list, top: limit } = flags;
  const { loose, equivalences } = await readMatching(flags);
  const queries = await readQueries(given);
  const match = flags.case === 'ignore' ? `${flags.match},ci-all` : flags.match;

  const solutions =
    list === undefined
      ? searchTerms(await openIndex(termsPaths(flags), flags), queries, {
          options: parseSearchOptions(match) ?? 0,
          loose,
          equivalences,
          limit,
        })
      : await withApi(flags, async (api) => {
          const pages: TermSolution[][] = [];
          for (let from = 0; from < queries.length; from += QUERIES_PER_REQUEST) {
            const batch = queries.slice(from, from + QUERIES_PER_REQUEST);
            const body = { queries: batch, match, loose, equivalences, limit: limit ?? ALL_SOLUTIONS };
            pages.push(
              (await api.post<{ items: TermSolution[] }>(route`/v1/term-lists/${list}/search`, body)).items,
            );
          }
          return pages.flat();
        });
  await writeRows(COLUMNS, solutions, flags);
}

export async function completeTerm(prefix: string, flags: QueryFlags & { top: number }): Promise<void> {
  outputFormat(flags);
  const { list, top: limit } = flags;
  const { items } =
    list === undefined
      ? {
          items: complete(await openIndex(termsPaths(flags), flags), prefix, limit).map((term) => ({ term })),
        }
      : await withApi(flags, (api) =>
          api.get<{ items: { term: string }[] }>(route`/v1/term-lists/${list}/completions`, {
            prefix,
            limit,
          }),
        );
  await writeRows(['term'], items, flags);
}
