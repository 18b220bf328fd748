import { GLOSSARY_FORMATS } from '../../../formats/exports/glossary-formats.ts';
import type { GlossaryResult } from '../../../workers/jobs/glossary.ts';
import type { GlossaryRequest } from '../../../workers/results/glossary.ts';
import {
  describeParallelText,
  type ParallelTextFlags,
  parallelTextOptions,
} from '../alignment/parallel-text.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform, warn } from '../messages.ts';
import { outputFormat, writeOutput } from '../output.ts';
import type { TermFlags } from '../terms/flags.ts';
import { reportRules, termOptions } from '../terms/options.ts';
import { chosenTermbase } from '../terms/termbase.ts';
import { withWorkspace } from '../workspace/open.ts';
import { multilingualGlossary } from './several-targets.ts';

interface GlossaryFlags extends Omit<ParallelTextFlags, 'target'>, TermFlags, OutputFlags {
  target?: string[];
  top?: number;
  all?: boolean;
  inconsistent?: boolean;
  accepted?: boolean;
}

function summarise(result: GlossaryResult): void {
  const [cutoff, rivalled] = [result.cutoff, result.inconsistent].map((count) => count.toLocaleString('en'));
  inform(`Read ${describeParallelText(result)}.`);
  inform(
    `Found ${counted(result.entries, 'term')}: ${cutoff} above the cut-off, ${rivalled} translated inconsistently.`,
  );
}

export async function glossary(paths: string[], flags: GlossaryFlags): Promise<void> {
  const { top, inconsistent, accepted, minFrequency: minCount } = flags;
  const format = outputFormat(flags, GLOSSARY_FORMATS);
  if (accepted && !flags.corpus) warn('--accepted finds nothing without --corpus, where the decisions are');
  const targets = flags.target ?? [];
  const [shared] = [...targets, undefined].map((target) => parallelTextOptions({ ...flags, target }));
  const termbase = await chosenTermbase(flags);
  const given = { ...shared, ...(await termOptions(flags, flags.source)), minCount };
  await withWorkspace(
    paths,
    { ...flags, storedTermbase: termbase.name, readsMemories: true },
    async (workspace) => {
      const options = { ...given, ...(await termbase.optionsIn(workspace)) };
      // Rival translations lower each other's scores, so a search for them goes below the cut-off.
      const request: GlossaryRequest = {
        format,
        top,
        all: flags.all ?? inconsistent,
        inconsistent,
        new: flags.new,
        status: accepted ? 'accepted' : undefined,
      };
      const { results, chunks } =
        targets.length > 1
          ? await multilingualGlossary(workspace, options, targets, request)
          : { results: [await workspace.run('glossary', options)], chunks: workspace.glossary(request) };
      await writeOutput(chunks, flags.out);
      await reportRules(workspace, results[0], flags);
      if (!flags.quiet) results.forEach(summarise);
    },
  );
}
