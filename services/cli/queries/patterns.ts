import { extname } from 'node:path';
import { UsageError } from '../../../core/errors.ts';
import type { MatchCount } from '../../../core/patterns/counts.ts';
import { MAX_DIRECT_CHARACTERS } from '../../../core/patterns/pattern.ts';
import { parsePattern } from '../../../core/patterns/syntax.ts';
import { ROW_FORMATS } from '../../../formats/exports/formats.ts';
import type { PatternOptions } from '../../../workers/extraction/patterns/options.ts';
import type { PatternSearch } from '../../../workers/results/search.ts';
import { type ApiClient, route } from '../client/api-client.ts';
import { withApi } from '../client/connect.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { patternFiles } from '../files/flag-files.ts';
import type { OutputFlags, Unit } from '../flags.ts';
import { printable } from '../messages.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';
import { storedCorpus } from '../workspace/indexed.ts';
import { withWorkspace } from '../workspace/open.ts';
import { resultRows } from './rows.ts';

/** Up to this size, one process searching at once is quicker than a job across workers. */
const DIRECT_SEARCH_WORDS = 8_000_000;
const DIRECT_SEARCH_ROWS = 1_000_000;
const CHUNK_CHARACTERS = 1 << 16;

type Flags = CorpusFlags &
  OutputFlags &
  Pick<PatternOptions, 'tagMatch' | 'top'> & {
    pattern?: string[];
    patterns?: string[];
    nested: boolean;
    by: Unit;
    maxWords?: number;
    minFrequency?: number;
  };
type Matches = Iterable<MatchCount> | AsyncIterable<MatchCount>;

export async function countPatterns(paths: string[], flags: Flags): Promise<void> {
  const write = writerFor(flags);
  const { tagMatch, maxWords: maxLength, minFrequency: minCount, top } = flags;
  const [longest, lemmas] = [!flags.nested, flags.by === 'lemma'];
  const options = { patterns: await patternText(flags), tagMatch, longest, maxLength, lemmas, minCount, top };

  const stored = options.patterns.length <= MAX_DIRECT_CHARACTERS ? storedCorpus(paths, flags) : undefined;
  const found =
    stored === undefined ? undefined : await withApi(flags, (api) => searchDirectly(api, stored, options));
  if (found) return write(found);
  await withWorkspace(paths, flags, async (workspace) =>
    write(resultRows(workspace, await workspace.run('patterns', options))),
  );
}

/** Checked here too, so that a mistake is told with its file's name, and before any work. */
async function patternText({ pattern = [], patterns = [] }: Flags): Promise<string> {
  if (pattern.length + patterns.length === 0) throw new UsageError('give --pattern or --patterns FILE');
  for (const line of pattern) parsePattern(line);
  // In brackets, a pattern cannot be taken for a comment or for XML.
  const lines = pattern.map((line) => `(${line.replace(/\s+/g, ' ')})`);
  return patterns.length === 0 ? lines.join('\n') : patternFiles(lines, patterns);
}

async function searchDirectly(
  api: ApiClient,
  corpus: string,
  options: PatternOptions,
): Promise<MatchCount[] | undefined> {
  const { words } = await api.get<{ words: number }>(route`/v1/corpora/${corpus}`);
  if (words === 0 || words > DIRECT_SEARCH_WORDS) return undefined;
  const top = Math.min(options.top ?? DIRECT_SEARCH_ROWS, DIRECT_SEARCH_ROWS);
  const { items, complete } = await api.post<PatternSearch>(route`/v1/corpora/${corpus}/patterns`, {
    ...options,
    top,
  });
  return complete && items.length < DIRECT_SEARCH_ROWS ? items : undefined;
}

function writerFor(flags: OutputFlags): (matches: Matches) => Promise<void> {
  const usual = extname(flags.out ?? '') ? undefined : 'txt';
  const format = outputFormat({ ...flags, format: flags.format ?? usual }, ['txt', ...ROW_FORMATS]);
  if (format === 'txt') return (matches) => writeOutput(countedLines(matches), flags.out);
  return (matches) => writeRows(['text', 'frequency', 'documents'], matches, flags);
}

async function* countedLines(matches: Matches): AsyncGenerator<string> {
  let lines = '';
  for await (const { frequency, text } of matches) {
    lines += `${frequency} ${printable(text)}\n`;
    if (lines.length < CHUNK_CHARACTERS) continue;
    yield lines;
    lines = '';
  }
  yield lines;
}
