import { UsageError } from '../../../core/errors.ts';
import { mergeSummaries, summariseRejections } from '../../../core/terms/rules/summary.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { formatRejections } from '../../../formats/terms/rules/log.ts';
import { parseRules } from '../../../formats/terms/rules/read.ts';
import { filterYatea } from '../../../formats/terms/yatea/filter.ts';
import { ruleFiles } from '../files/flag-files.ts';
import { isStandardOutput } from '../files/protected-files.ts';
import { checkWritable, writeOutput } from '../output.ts';
import { showFilterSummary } from './filter-summary.ts';
import { warningsOf } from './warnings.ts';

export interface FilterFlags {
  rules: string[];
  out?: string;
  rulesLog?: string;
  remove?: boolean;
  encoding?: string;
  quiet?: boolean;
}

export async function filter(path: string, flags: FilterFlags): Promise<void> {
  if (flags.rulesLog === '-' && isStandardOutput(flags.out))
    throw new UsageError('--rules-log needs a file of its own');
  checkWritable(flags.out);
  checkWritable(flags.rulesLog);
  const [file, ruleFile] = [await inputFile(path), await ruleFiles(flags.rules)];
  const rules = parseRules(ruleFile.text, ruleFile.name, warningsOf(ruleFile));

  let summary = mergeSummaries([]);
  const log: string[] = [];
  const filtered = filterYatea(file, rules, {
    ...warningsOf(file),
    encoding: flags.encoding,
    remove: flags.remove,
    onBatch(rejections) {
      summary = mergeSummaries([summary, summariseRejections(rejections)]);
      if (flags.rulesLog !== undefined) log.push(formatRejections(rejections));
    },
  });
  await writeOutput(filtered, flags.out);
  if (flags.rulesLog !== undefined) await writeOutput(log, flags.rulesLog);
  if (!flags.quiet) showFilterSummary(summary);
}
