import { existsSync } from 'node:fs';
import type { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import type { FilterSummary } from '../../../core/terms/rules/summary.ts';
import { RANKER_NAMES } from '../../../core/weighting/ranker-names.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { termOptions as schema } from '../../../workers/extraction/options.ts';
import { fromEach, patternFiles, ruleFiles, textFile } from '../files/flag-files.ts';
import { counted, inform, warn } from '../messages.ts';
import { checkWritable, writeOutput } from '../output.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { TermFlags } from './flags.ts';

type Options = z.input<typeof schema>;

/** The job's options, with the files that flags name read into them. */
export async function termOptions(flags: TermFlags, language: string | undefined): Promise<Options> {
  const { names, minFrequency, maxFrequency, minWords, maxWords, maxCandidates, dfSource } = flags;
  if (flags.rulesLog && !flags.rules) throw new UsageError('--rules-log needs --rules');
  checkWritable(flags.rulesLog);
  return {
    names,
    minFrequency,
    maxFrequency,
    minWords,
    maxWords,
    maxCandidates,
    dfSource,
    forms: flags.by === 'form' || undefined,
    known: flags.known && (await termLists(flags.known, language)),
    stopList: flags.stopList && (await termLists(flags.stopList, language)),
    patterns:
      (flags.pattern || flags.patterns) && (await patternFiles(flags.pattern ?? [], flags.patterns ?? [])),
    rules: flags.rules && (await ruleFiles(flags.rules)),
    referenceCorpus: flags.reference,
    ...(await rankerOptions(flags.ranker)),
  };
}

/** Writes the log that `--rules-log` asks for, and tells what the rules did. */
export async function reportRules(
  workspace: Workspace,
  { rules, rulesLog }: { rules?: FilterSummary; rulesLog?: string },
  flags: TermFlags & { quiet?: boolean },
): Promise<void> {
  if (flags.rulesLog && rulesLog) await writeOutput(workspace.file(rulesLog), flags.rulesLog);
  if (!rules || flags.quiet) return;
  inform(
    `Rules rejected ${rules.rejected.toLocaleString('en')} of ${counted(rules.candidates, 'candidate')}.`,
  );
  for (const { line, source, rejected } of rules.rules.slice(0, 10))
    inform(`  ${rejected} by line ${line}: /${source}/`);
}

async function rankerOptions(nameOrPath: string | undefined): Promise<Pick<Options, 'ranker' | 'model'>> {
  const ranker = RANKER_NAMES.find((name) => name === nameOrPath?.toLowerCase());
  if (nameOrPath === undefined || ranker) return { ranker };
  if (existsSync(nameOrPath)) {
    const model = await textFile(nameOrPath);
    (await import('../../../formats/weighting/ranker-file.ts')).parseRanker(model.text, model.name);
    return { model };
  }
  throw new UsageError(`--ranker: "${nameOrPath}" is neither a file nor one of ${RANKER_NAMES.join(', ')}`);
}

async function termLists(paths: string[], language?: string): Promise<string[]> {
  const { readKnownTerms } = await import('../../../formats/terms/yatea/known-terms.ts');
  return fromEach(paths, async (path) =>
    readKnownTerms(await inputFile(path), { language, warn: (message) => warn(`${path}: ${message}`) }),
  );
}
