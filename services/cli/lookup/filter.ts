import { resolve } from 'node:path';
import { UsageError } from '../../../core/errors.ts';
import { mergeSummaries, summariseRejections } from '../../../core/terms/rules/summary.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { formatRejections } from '../../../formats/terms/rules/log.ts';
import { readRules } from '../../../formats/terms/rules/read.ts';
import { filterYatea } from '../../../formats/terms/yatea/filter.ts';
import { checkWritable, writeOutput } from '../output.ts';
import { showFilterSummary } from './filter-summary.ts';
import { warningsOf } from './warnings.ts';

export interface FilterFlags {
  rules: string;
  out?: string;
  log?: string;
  remove?: boolean;
  encoding?: string;
  quiet?: boolean;
}

export async function filter(path: string, flags: FilterFlags): Promise<void> {
  const others = [path, flags.rules, flags.out ?? '-'].map((other) => resolve(other));
  if (flags.log !== undefined && others.includes(resolve(flags.log))) {
    throw new UsageError('--log needs a file of its own');
  }
  checkWritable(flags.out);
  checkWritable(flags.log);
  const [file, ruleFile] = [await inputFile(path), await inputFile(flags.rules)];
  const rules = await readRules(ruleFile, warningsOf(ruleFile));

  let summary = mergeSummaries([]);
  const log: string[] = [];
  const filtered = filterYatea(file, rules, {
    ...warningsOf(file),
    encoding: flags.encoding,
    remove: flags.remove,
    onBatch(rejections) {
      summary = mergeSummaries([summary, summariseRejections(rejections)]);
      if (flags.log !== undefined) log.push(formatRejections(rejections));
    },
  });
  await writeOutput(filtered, flags.out);
  if (flags.log !== undefined) await writeOutput(log, flags.log);
  if (!flags.quiet) showFilterSummary(summary);
}
