import { basename, dirname, join, relative, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { allowedName, foldedName } from '../../../core/system/paths.ts';
import { MEMORY_FORMATS } from '../../../formats/exports/memory.ts';
import type { MemoryResult } from '../../../workers/dictionary/memories/align.ts';
import { checkLanguageFlags } from '../alignment/parallel-text.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { makeFolder, outputFormat, writeOutput } from '../output.ts';
import { chosenTermbase } from '../terms/termbase.ts';
import { withWorkspace } from '../workspace/open.ts';

interface MemoryFlags extends CorpusFlags, OutputFlags {
  source?: string;
  target?: string;
  minConfidence?: number;
  sentences?: boolean;
  links?: string;
  termbase?: string;
  dictionary?: string;
}

/** A file takes its original's name. Namesakes keep their folders, as far as those tell them apart. */
async function writeLinks(lines: AsyncIterable<Uint8Array>, folder: string): Promise<void> {
  const files = (await text(lines))
    .trimEnd()
    .split('\n')
    .map((line): { document: string; links: string } => JSON.parse(line));
  const hasNamesakes =
    new Set(files.map(({ document }) => foldedName(basename(document)))).size < files.length;
  let root = dirname(files[0].document);
  for (const { document } of files)
    while (/^\.\.[/\\]/.test(relative(root, document))) root = join(root, '..');
  for (const { document, links } of files) {
    const name = hasNamesakes ? relative(root, document) : basename(document);
    const path = join(folder, ...`${name}.links`.split(sep).map((step) => allowedName(step)));
    await makeFolder(dirname(path));
    await writeOutput(links, path);
  }
}

function describe({ source, target, documents, pairs, doubtful, unlinked }: MemoryResult): string {
  const aligned = `Aligned ${counted(documents, 'document')} (${source} → ${target}): ${counted(pairs, 'pair')}, ${doubtful.toLocaleString('en')} of them doubtful.`;
  if (unlinked[0] + unlinked[1] === 0) return aligned;
  return `${aligned} Without a counterpart: ${counted(unlinked[0], 'sentence')} of the original, and ${unlinked[1].toLocaleString('en')} of the translation.`;
}

export async function memory(paths: string[], flags: MemoryFlags): Promise<void> {
  const { source, target, sentences, links, dictionary, minConfidence } = flags;
  checkLanguageFlags({ source, target });
  const format = outputFormat(flags, MEMORY_FORMATS);
  const termbase = await chosenTermbase(flags);
  if (links !== undefined) await makeFolder(links);
  await withWorkspace(paths, { ...flags, storedTermbase: termbase.name }, async (workspace) => {
    const result = await workspace.run('memory', {
      source,
      target,
      paths: paths.length === 2 ? paths : undefined,
      sentences,
      links: links !== undefined,
      dictionary,
      ...(await termbase.optionsIn(workspace)),
    });
    if (links !== undefined && result.links) await writeLinks(workspace.file(result.links), links);
    if (links === undefined || (flags.out ?? flags.format) !== undefined)
      await writeOutput(workspace.memory({ format, minConfidence }), flags.out);
    if (!flags.quiet) inform(describe(result));
  });
}
