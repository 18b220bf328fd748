import { join } from 'node:path';
import { inform } from '../messages.ts';
import { checkWritable, makeFolder, writeOutput } from '../output.ts';
import { withWorkspace } from '../workspace/open.ts';
import { describeParallelText, type ParallelTextFlags, parallelTextOptions } from './parallel-text.ts';

interface AlignFlags extends ParallelTextFlags {
  out?: string;
  links?: string;
  tokens?: string;
  pretokenized?: boolean;
}

export async function align(paths: string[], flags: AlignFlags): Promise<void> {
  const { out, tokens, pretokenized } = flags;
  const links = flags.links ?? (out === undefined && flags.corpus === undefined ? '-' : undefined);
  const wanted = { links: links !== undefined, tokens: tokens !== undefined, dumps: out !== undefined };
  const options = { ...parallelTextOptions(flags), pretokenized, ...wanted };
  if (out !== undefined) await makeFolder(out);
  checkWritable(links);
  checkWritable(tokens);

  await withWorkspace(paths, { ...flags, readsMemories: true }, async (workspace) => {
    const result = await workspace.run('align', options);
    for (const { name, id } of result.files) {
      const path = name.endsWith('.dmp') ? join(out ?? '', name) : name === 'links.txt' ? links : tokens;
      await writeOutput(workspace.file(id), path);
    }
    if (flags.quiet) return;
    inform(`Aligned ${describeParallelText(result)}.`);
    if (result.dictionaries.length > 0)
      inform(`Stored the dictionaries ${result.dictionaries.map(({ name }) => name).join(' and ')}.`);
  });
}
