import { existsSync } from 'node:fs';
import type { z } from 'zod';
import { UsageError } from '../../../core/errors.ts';
import { RANKER_NAMES } from '../../../core/weighting/ranker-names.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import type { extractOptions } from '../../../workers/extraction/options.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { warn } from '../messages.ts';

export interface ExtractFlags extends CorpusFlags, OutputFlags {
  known?: string;
  pattern?: string[];
  patterns?: string;
  rules?: string;
  rulesLog?: string;
  stopList?: string;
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
  const patterns = [
    ...(flags.pattern ?? []),
    ...(flags.patterns ? [(await textFile(flags.patterns)).text] : []),
  ];
  return {
    names,
    minFrequency,
    maxFrequency,
    minWords,
    maxWords,
    maxCandidates,
    dfSource,
    forms,
    known: flags.known === undefined ? undefined : await termList(flags.known, flags.lang),
    stopList: flags.stopList === undefined ? undefined : await termList(flags.stopList, flags.lang),
    patterns: patterns.length > 0 ? patterns.join('\n') : undefined,
    rules: flags.rules === undefined ? undefined : await textFile(flags.rules),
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

async function textFile(path: string): Promise<{ name: string; text: string }> {
  const { readText } = await import('../../../formats/io/text/decode.ts');
  return { name: path, text: await readText(await inputFile(path), { warn: warnAbout(path) }) };
}

async function termList(path: string, language?: string): Promise<string[]> {
  const { readKnownTerms } = await import('../../../formats/terms/yatea/known-terms.ts');
  return readKnownTerms(await inputFile(path), { language, warn: warnAbout(path) });
}

function warnAbout(path: string): (message: string) => void {
  return (message) => warn(`${path}: ${message}`);
}
