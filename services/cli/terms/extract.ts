import { UsageError } from '../../../core/errors.ts';
import { languageName } from '../../../core/text/language-code.ts';
import { ENTRY_FORMATS, ROW_FORMATS } from '../../../formats/exports/formats.ts';
import { isYateaFormat, YATEA_FORMATS } from '../../../formats/terms/yatea/formats.ts';
import type { ExtractResult } from '../../../workers/jobs/extract.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { counted, inform } from '../messages.ts';
import { outputFormat, writeOutput } from '../output.ts';
import { withWorkspace } from '../workspace/open.ts';
import type { TermFlags } from './flags.ts';
import { reportRules, termOptions } from './options.ts';
import { chosenTermbase } from './termbase.ts';

const FORMATS = [...ROW_FORMATS, ...ENTRY_FORMATS, ...YATEA_FORMATS];

interface ExtractFlags extends TermFlags, CorpusFlags, OutputFlags {
  top?: number;
  all?: boolean;
  accepted?: boolean;
  explain?: boolean;
}

export async function extract(paths: string[], flags: ExtractFlags): Promise<void> {
  const format = outputFormat(
    { ...flags, format: flags.format ?? (/\.xml$/i.test(flags.out ?? '') ? 'yatea' : undefined) },
    FORMATS,
  );
  const { top, explain = false } = flags;
  if (flags.accepted && !flags.corpus)
    throw new UsageError('--accepted needs --corpus, where the decisions are');
  // A temporary corpus is read once, so only what is printed need be stored. YaTeA's files name parts of any rank.
  const store =
    flags.corpus !== undefined || flags.all || flags.new || isYateaFormat(format) ? 'all' : (top ?? 'cutoff');
  const storeRare = flags.all || flags.new ? 2 ** 31 - 1 : top;
  const details = flags.corpus !== undefined || explain || isYateaFormat(format) ? undefined : false;
  const options = { ...(await termOptions(flags, flags.lang)), store, storeRare, details };
  const select = flags.accepted ? 'accepted' : flags.all || top !== undefined ? 'all' : 'cutoff';

  if (flags.new && isYateaFormat(format)) throw new UsageError("--new cannot be written in YaTeA's formats");
  const termbase = await chosenTermbase(flags);

  await withWorkspace(paths, { ...flags, storedTermbase: termbase.name }, async (workspace) => {
    const result = await workspace.run('extract', { ...options, ...(await termbase.optionsIn(workspace)) });
    const terms = isYateaFormat(format)
      ? workspace.yatea({ format, select, top })
      : workspace.terms({ format, select, top, explain, new: flags.new });
    await writeOutput(terms, flags.out);
    await reportRules(workspace, result, flags);
    if (flags.quiet) return;
    summarise(result);
    if (flags.corpus !== undefined && result.unstored)
      inform(
        `Not stored: ${counted(result.unstored, 'rare candidate')} below the cut-off. --all stores them too.`,
      );
  });
}

function summarise({ words, texts, language, terms, cutoff }: ExtractResult): void {
  const corpus = `${counted(words, 'word')} of ${languageName(String(language))} in ${counted(texts, 'text')}`;
  inform(
    `Ranked ${counted(terms, 'candidate')} from ${corpus}; the cut-off keeps ${cutoff.toLocaleString('en')}.`,
  );
}
