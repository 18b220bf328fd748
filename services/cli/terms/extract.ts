import { languageName } from '../../../core/text/language-code.ts';
import { ENTRY_FORMATS, ROW_FORMATS } from '../../../formats/exports/formats.ts';
import { isYateaFormat, YATEA_FORMATS } from '../../../formats/terms/yatea/formats.ts';
import type { ExtractResult } from '../../../workers/extraction/job.ts';
import { route } from '../client/api-client.ts';
import { withCorpus } from '../client/corpus.ts';
import { runJob } from '../client/run-job.ts';
import { counted, inform } from '../messages.ts';
import { checkWritable, outputFormat, writeOutput } from '../output.ts';
import { type ExtractFlags, jobOptions } from './options.ts';

const FORMATS = [...ROW_FORMATS, ...ENTRY_FORMATS, ...YATEA_FORMATS];

export async function extract(paths: string[], flags: ExtractFlags): Promise<void> {
  const format = outputFormat(
    { ...flags, format: flags.format ?? (/\.xml$/i.test(flags.out ?? '') ? 'yatea' : undefined) },
    FORMATS,
  );
  checkWritable(flags.rulesLog);
  const options = await jobOptions(flags);
  // YaTeA's files name every term's parts, whatever their rank.
  if (isYateaFormat(format)) options.store = 'all';

  await withCorpus(paths, flags, async (api, corpus) => {
    const result = await runJob<ExtractResult>(api, { type: 'extract', corpus, options }, flags);
    if (flags.rulesLog)
      await writeOutput(await api.download(route`/v1/files/${result.rulesLog ?? ''}`), flags.rulesLog);
    const everything = flags.all || flags.top !== undefined;
    const query = {
      format,
      select: flags.accepted ? 'accepted' : everything ? 'all' : 'cutoff',
      top: flags.top,
    };
    const terms = isYateaFormat(format)
      ? await api.download(route`/v1/corpora/${corpus}/terms/yatea`, query)
      : await api.download(route`/v1/corpora/${corpus}/terms/export`, { ...query, explain: flags.explain });
    await writeOutput(terms, flags.out);
    if (!flags.quiet) summarise(result);
  });
}

function summarise({ words, texts, language, terms, cutoff, rules }: ExtractResult): void {
  if (rules) {
    inform(
      `Rules rejected ${rules.rejected.toLocaleString('en')} of ${counted(rules.candidates, 'candidate')}.`,
    );
    for (const { line, source, rejected } of rules.rules.slice(0, 10))
      inform(`  ${rejected} by line ${line}: /${source}/`);
  }
  const corpus = `${counted(words, 'word')} of ${languageName(String(language))} in ${counted(texts, 'text')}`;
  inform(
    `Ranked ${counted(terms, 'candidate')} from ${corpus}; the cut-off keeps ${cutoff.toLocaleString('en')}.`,
  );
}
