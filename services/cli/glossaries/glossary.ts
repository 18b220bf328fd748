import { GLOSSARY_FORMATS } from '../../../formats/exports/glossary-formats.ts';
import {
  describeParallelText,
  type ParallelTextFlags,
  parallelTextOptions,
} from '../alignment/parallel-text.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { outputFormat, writeOutput } from '../output.ts';
import type { TermFlags } from '../terms/flags.ts';
import { reportRules, termOptions } from '../terms/options.ts';
import { withWorkspace } from '../workspace/open.ts';

interface GlossaryFlags extends ParallelTextFlags, TermFlags, OutputFlags {
  top?: number;
  all?: boolean;
  inconsistent?: boolean;
  accepted?: boolean;
  minCount?: number;
}

export async function glossary(paths: string[], flags: GlossaryFlags): Promise<void> {
  const { top, inconsistent, accepted, minCount } = flags;
  const format = outputFormat(flags, GLOSSARY_FORMATS);
  const options = { ...parallelTextOptions(flags), ...(await termOptions(flags, flags.source)), minCount };
  await withWorkspace(paths, { ...flags, readsMemories: true }, async (workspace) => {
    const result = await workspace.run('glossary', options);
    // Rival translations lower each other's scores, so a search for them goes below the cut-off.
    const entries = workspace.glossary({
      format,
      top,
      all: flags.all ?? inconsistent,
      inconsistent,
      status: accepted ? 'accepted' : undefined,
    });
    await writeOutput(entries, flags.out);
    await reportRules(workspace, result, flags);
    if (flags.quiet) return;
    inform(`Read ${describeParallelText(result)}.`);
    const [cutoff, rivalled] = [result.cutoff, result.inconsistent].map((count) =>
      count.toLocaleString('en'),
    );
    inform(
      `Found ${counted(result.entries, 'term')}: ${cutoff} above the cut-off, ${rivalled} translated inconsistently.`,
    );
  });
}
