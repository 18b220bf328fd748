import { type Command, InvalidArgumentError, Option } from 'commander';
import { withWorkFlags } from '../client/flags.ts';
import { accumulator, repeated, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

import type { TrainFlags } from './train.ts';

function wholeNumbers(value: string): number[] {
  if (!/^[1-9]\d*(?:,[1-9]\d*)*$/.test(value))
    throw new InvalidArgumentError('Give whole numbers, such as 10,100,500.');
  return value.split(',').map(Number);
}

export function addRankingCommands(program: Command): void {
  const texts = accumulator<NonNullable<TrainFlags['texts']>[number]>((path, earlier = []) => [
    ...earlier,
    { path, languagesBefore: train.opts<TrainFlags>().lang?.length ?? 0 },
  ]);
  const ranker = program.command('ranker').description('train a ranker for "extract --ranker"');
  const train: Command = ranker
    .command('train')
    .description("fit boosted trees to texts with their gold term lists, or to a corpus's decisions")
    .option('--texts <path>', 'a file, folder or archive; give it again for each further corpus', texts)
    .option('--gold <file>', 'all the terms of those texts: one for each --texts', repeated)
    .option(
      '--lang <code>',
      'their language: it holds for the --texts that follow (default: detected)',
      repeated,
    )
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .addOption(
      new Option(
        '--corpus <name>',
        'learn from the accepted and rejected terms of this stored corpus',
      ).conflicts(['texts', 'gold', 'lang']),
    )
    .requiredOption('-o, --out <file>', 'where to write the ranker');
  withWorkFlags(train).action(async (flags) => (await import('./train.ts')).train(flags));
  withExamples(
    ranker,
    'termloom ranker train --lang en --texts corpus --gold terms.txt --out ranker.json',
    'termloom extract corpus --ranker ranker.json',
  );

  const evaluate = program
    .command('evaluate')
    .description('score a ranked term list against a gold list')
    .argument('<list>', 'the terms, best first; - is standard input')
    .argument('[gold]', 'the right terms')
    .option('--gold <file>', 'the same as a flag')
    .option('--top <n>', 'the cut for precision, recall and F1 (default: the whole list)', wholeNumber(1))
    .option('--at <k,…>', 'the ranks at which to give precision (default: 10,100,500)', wholeNumbers)
    .option('--lang <code>', 'the language to take from a termbase or a multilingual table')
    .option('--column <name>', 'the column of the gold list that holds the terms')
    .option('--sheet <name>', 'the sheet of the gold list')
    .option('--encoding <name>', 'the encoding of the files (default: detected)');
  withOutputFlags(evaluate).action(async (list, gold, flags) =>
    (await import('./evaluate.ts')).evaluateList(list, gold, flags),
  );
  withExamples(evaluate, 'termloom extract corpus --by form | termloom evaluate - terms.txt');
}
