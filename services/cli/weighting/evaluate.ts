import { InputError, UsageError } from '../../../core/errors.ts';
import { evaluate } from '../../../core/weighting/evaluation.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { readTermList } from '../../../formats/terms/lists/read.ts';
import type { OutputFlags } from '../flags.ts';
import { warn } from '../messages.ts';
import { writeRows } from '../output.ts';

interface ListFlags {
  lang?: string;
  column?: string;
  sheet?: string;
  encoding?: string;
}

interface EvaluateFlags extends ListFlags, OutputFlags {
  gold?: string;
  top?: number;
  at?: number[];
}

export async function readList(
  path: string,
  { lang, column, sheet, encoding }: ListFlags,
): Promise<string[]> {
  const file = await inputFile(path);
  const terms = await readTermList(file, {
    language: lang,
    column,
    sheet,
    encoding,
    warn: (message) => warn(`${file.name}: ${message}`),
  });
  if (terms.length === 0) throw new InputError('holds no terms', { file: file.name });
  return terms;
}

export async function evaluateList(
  listPath: string,
  goldArgument: string | undefined,
  flags: EvaluateFlags,
): Promise<void> {
  const goldPath = goldArgument ?? flags.gold;
  if (goldPath === undefined || (goldArgument && flags.gold)) throw new UsageError('name one gold list');
  const gold = await readList(goldPath, flags);
  const result = evaluate(
    await readList(listPath, { lang: flags.lang, encoding: flags.encoding }),
    gold,
    flags.top,
  );
  const percent = (share: number) => Math.round(share * 1000) / 10;
  const measures: [string, number][] = [
    ['listed', result.listed],
    ['gold', result.gold],
    ['correct', result.correct],
    ['precision', percent(result.precision)],
    ['recall', percent(result.recall)],
    ['f1', percent(result.f1)],
    ['best-f1', percent(result.bestF1)],
    ['best-cut', result.bestCut],
    ...(flags.at ?? [10, 100, 500]).map((k): [string, number] => [`p@${k}`, percent(result.precisionAt(k))]),
    ['average-precision', percent(result.averagePrecision)],
  ];
  await writeRows(
    ['measure', 'value'],
    measures.map(([measure, value]) => ({ measure, value })),
    flags,
  );
}
