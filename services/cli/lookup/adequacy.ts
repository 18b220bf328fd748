import { json } from 'node:stream/consumers';
import { adequacyOfLists } from '../../../core/adequacy/from-lists.ts';
import type { Adequacy } from '../../../core/adequacy/measures.ts';
import type { AdequacyReport } from '../../../core/adequacy/report.ts';
import { UsageError } from '../../../core/errors.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { readText } from '../../../formats/io/text/decode.ts';
import type { CorpusFlags } from '../client/flags.ts';
import type { OutputFlags } from '../flags.ts';
import { outputFormat, writeOutput, writeRows } from '../output.ts';
import { withWorkspace } from '../workspace/open.ts';
import { describeAdequacy, REPORT_COLUMNS, reportRows } from './adequacy-report.ts';
import type { ListFlags, MatchingFlags } from './flags.ts';
import { readMatching, readTermFiles, uploadableTerms } from './term-files.ts';
import { warningsOf } from './warnings.ts';

interface AdequacyFlags extends CorpusFlags, ListFlags, MatchingFlags, OutputFlags {
  termsColumn?: string;
  termsSheet?: string;
  by: 'lemma' | 'form';
  top?: number;
  words?: string;
  usefulPart?: string;
  decomposed?: string;
}

async function readEntries(path: string, encoding: string | undefined): Promise<string[]> {
  const file = await inputFile(path);
  return (await readText(file, { encoding, ...warningsOf(file) }))
    .split('\n')
    .map(normaliseLine)
    .filter(Boolean);
}

async function fromLists(paths: string[], flags: AdequacyFlags): Promise<Adequacy> {
  const { words, usefulPart, decomposed, encoding } = flags;
  if (paths.length > 0 || flags.corpus !== undefined)
    throw new UsageError('give a corpus or --words, not both');
  if (words === undefined || usefulPart === undefined || flags.terms === undefined) {
    throw new UsageError('without a corpus, give all of --words, --terms and --useful-part');
  }
  return adequacyOfLists({
    words: await readEntries(words, encoding),
    terms: await readTermFiles(flags.terms, { ...flags, column: flags.termsColumn, sheet: flags.termsSheet }),
    usefulPart: await readEntries(usefulPart, encoding),
    decomposedUsefulPart: decomposed === undefined ? undefined : await readEntries(decomposed, encoding),
  });
}

async function fromCorpus(paths: string[], flags: AdequacyFlags): Promise<AdequacyReport> {
  const { list, by, top: missing, termsColumn: column, termsSheet: sheet } = flags;
  const settings = { list, by, missing, column, sheet, ...(await readMatching(flags)) };
  // The job reads the file, since the side of a termbase to take follows from the corpus's language.
  const source = list === undefined ? await uploadableTerms({ ...flags, column, sheet }) : undefined;

  return withWorkspace(paths, flags, async (workspace) => {
    const file = source && (await workspace.addFile(source));
    const result = await workspace.run('adequacy', { ...settings, file });
    return (await json(workspace.file(result.file))) as AdequacyReport;
  });
}

export async function adequacy(paths: string[], flags: AdequacyFlags): Promise<void> {
  const format = outputFormat(flags);
  const hasLists = [flags.words, flags.usefulPart, flags.decomposed].some((path) => path !== undefined);
  const report = await (hasLists ? fromLists : fromCorpus)(paths, flags);
  if (format === 'json') await writeOutput(`${JSON.stringify(report, null, 2)}\n`, flags.out);
  else if (format === 'table') await writeOutput(describeAdequacy(report), flags.out);
  else await writeRows(REPORT_COLUMNS, reportRows(report), flags);
}
