import { GLOSSARY_FORMATS } from '../../../formats/exports/glossary-formats.ts';
import type { GlossaryResult } from '../../../workers/dictionary/glossary/job.ts';
import { route } from '../client/api-client.ts';
import { withCorpus } from '../client/corpus.ts';
import { runJob } from '../client/run-job.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { outputFormat, writeOutput } from '../output.ts';
import { describeParallelText, type ParallelTextFlags, parallelTextOptions } from './parallel-text.ts';

interface GlossaryFlags extends ParallelTextFlags, OutputFlags {
  top?: number;
  all?: boolean;
  inconsistent?: boolean;
  accepted?: boolean;
  minCount?: number;
}

export async function glossary(paths: string[], flags: GlossaryFlags): Promise<void> {
  const { top, inconsistent, accepted, minCount } = flags;
  const format = outputFormat(flags, GLOSSARY_FORMATS);
  const options = { ...parallelTextOptions(flags), minCount };
  await withCorpus(paths, flags, async (api, corpus) => {
    const result = await runJob<GlossaryResult>(api, { type: 'glossary', corpus, options }, flags);
    // Rival translations lower each other's scores, so a search for them goes below the cut-off.
    const query = {
      format,
      top,
      all: flags.all ?? inconsistent,
      inconsistent,
      status: accepted ? 'accepted' : undefined,
    };
    await writeOutput(await api.download(route`/v1/corpora/${corpus}/glossary/export`, query), flags.out);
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
