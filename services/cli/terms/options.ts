import { existsSync } from 'node:fs';
import type { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import { RANKER_NAMES } from '../../../core/weighting/ranker-names.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { extractOptions } from '../../../workers/extraction/options.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { fromEach, patternFiles, ruleFiles, textFile } from '../flag-files.ts';
import type { OutputFlags } from '../flags.ts';
import { warn } from '../messages.ts';

export interface ExtractFlags extends CorpusFlags, OutputFlags {
  known?: string[];
  pattern?: string[];
  patterns?: string[];
  rules?: string[];
  rulesLog?: string;
  stopList?: string[];
  names: boolean;
  minFrequency?: number;
  maxFrequency?: number;
  minWords?: number;
  maxWords?: number;
  maxCandidates?: number;
  ranker?: string;
  reference?: string;
  dfSource?: string;
  top?: number;
  all?: boolean;
  accepted?: boolean;
  forms?: boolean;
  explain?: boolean;
}

type Options = z.input<typeof extractOptions>;

/** The job's options, with the files that flags name read into them. */
export async function jobOptions(flags: ExtractFlags): Promise<Options> {
  const { names, minFrequency, maxFrequency, minWords, maxWords, maxCandidates, dfSource, forms } = flags;
  if (flags.rulesLog && !flags.rules) throw new UsageError('--rules-log needs --rules');
  if (flags.accepted && !flags.corpus)
    throw new UsageError('--accepted needs --corpus, where the decisions are');
  return {
    names,
    minFrequency,
    maxFrequency,
    minWords,
    maxWords,
    maxCandidates,
    dfSource,
    forms,
    known: flags.known && (await termLists(flags.known, flags.lang)),
    stopList: flags.stopList && (await termLists(flags.stopList, flags.lang)),
    patterns:
      (flags.pattern || flags.patterns) && (await patternFiles(flags.pattern ?? [], flags.patterns ?? [])),
    rules: flags.rules && (await ruleFiles(flags.rules)),
    referenceCorpus: flags.reference,
    ...(await rankerOptions(flags.ranker)),
    // A temporary corpus is read once, so only what is printed need be stored.
    store: flags.corpus !== undefined || flags.all ? 'all' : (flags.top ?? 'cutoff'),
  };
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
