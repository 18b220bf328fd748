import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { UsageError } from '../../../core/errors.ts';
import type { Chunks } from '../../../formats/exports/formats.ts';
import {
  exportMultilingualGlossary,
  type PairRow,
  type TargetGlossary,
} from '../../../formats/exports/multilingual-glossary.ts';
import type { GlossaryResult } from '../../../workers/jobs/glossary.ts';
import type { GlossaryRequest } from '../../../workers/results/glossary.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** Makes a glossary for each target in turn, and joins them. */
export async function multilingualGlossary(
  workspace: Workspace,
  options: object,
  targets: string[],
  { format, ...request }: GlossaryRequest,
): Promise<{ results: GlossaryResult[]; chunks: Chunks }> {
  if (format === 'omegat') throw new UsageError("OmegaT's glossary has two languages: give one --target");
  const rowsOf = async (filter: Partial<GlossaryRequest>): Promise<PairRow[]> =>
    JSON.parse(await text(Readable.from(workspace.glossary({ ...filter, format: 'json' }))));
  const results: GlossaryResult[] = [];
  const glossaries: TargetGlossary[] = [];
  for (const target of targets) {
    const result = await workspace.run('glossary', { ...options, target });
    results.push(result);
    const [chosen, all] = [await rowsOf(request), await rowsOf({ all: true, status: request.status })];
    glossaries.push({ language: result.target, chosen, all });
  }
  const header = { title: 'Glossary', source: results[0].source, top: request.top };
  return { results, chunks: exportMultilingualGlossary(format, glossaries, header) };
}
