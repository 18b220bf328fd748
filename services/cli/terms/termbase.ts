import { existsSync, statSync } from 'node:fs';
import { UsageError } from '../../../core/errors.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { TermFlags } from './flags.ts';

const FILE_LIKE = /[/\\]|^-$|\.(tbx|xml|xlsx|csv|tsv|txt|jsonl?|po|tmx|sdltb)$/i;

export interface ChosenTermbase {
  /** That of a stored one. */
  name?: string;
  /** The job's options that name it. */
  optionsIn(workspace: Workspace): Promise<{ termbase?: string; termbaseFile?: string }>;
}

/** What `--termbase` names: a file if there is one, or if it looks like one, and else a stored termbase. */
export async function chosenTermbase({ termbase, new: onlyNew }: TermFlags): Promise<ChosenTermbase> {
  if (onlyNew && termbase === undefined) throw new UsageError('--new needs --termbase');
  const isFile =
    termbase !== undefined &&
    (FILE_LIKE.test(termbase) || (existsSync(termbase) && !statSync(termbase).isDirectory()));
  if (!isFile) return { name: termbase, optionsIn: async () => ({ termbase }) };
  const file = await inputFile(termbase);
  return { optionsIn: async (workspace) => ({ termbaseFile: await workspace.addFile(file) }) };
}
