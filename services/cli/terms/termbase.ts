import { UsageError } from '../../../core/errors.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { namesFile } from '../files/typed-paths.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { TermFlags } from './flags.ts';

export interface ChosenTermbase {
  /** That of a stored one. */
  name?: string;
  /** The job's options that name it. */
  optionsIn(workspace: Workspace): Promise<{ termbase?: string; termbaseFile?: string }>;
}

/** What `--termbase` names: a file, or a stored termbase. */
export function termbaseAt(given: string | undefined): { name?: string; path?: string } {
  return given !== undefined && namesFile(given) ? { path: given } : { name: given };
}

export async function chosenTermbase(flags: Pick<TermFlags, 'termbase' | 'new'>): Promise<ChosenTermbase> {
  if (flags.new && flags.termbase === undefined) throw new UsageError('--new needs --termbase');
  const { name, path } = termbaseAt(flags.termbase);
  if (path === undefined) return { name, optionsIn: async () => ({ termbase: name }) };
  const file = await inputFile(path);
  return { optionsIn: async (workspace) => ({ termbaseFile: await workspace.addFile(file) }) };
}
