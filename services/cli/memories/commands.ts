import { type Command, InvalidArgumentError } from 'commander';
import { ROW_FORMATS } from '../../../formats/exports/formats.ts';
import { withCorpusFlags } from '../client/flags.ts';
import { withExamples, withOutputFlags } from '../flags.ts';

function probability(value: string): number {
  if (/^(0?\.\d+|[01](\.0*)?)$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a number from 0 to 1, such as 0.8.');
}

export function addMemoryCommand(program: Command): void {
  const memory = program
    .command('memory')
    .description('make a translation memory from documents and their translations')
    .usage('[options] SOURCE TARGET')
    .argument('[paths...]', 'two documents or two folders, the original first; or a folder that holds both')
    .option('--source <code>', "the originals' language, such as en (default: detected)")
    .option('--target <code>', "the translations' language, such as pt or pt-BR (default: detected)");
  withOutputFlags(memory, ['tmx', ...ROW_FORMATS])
    .option('--min-confidence <p>', 'leave out the pairs that are less sure, from 0 to 1', probability)
    .option('--sentences', 'take each line as a sentence')
    .option('--links <folder>', 'write NAME.links there for each original, with lines such as [3, 4]:[5]')
    .option(
      '--termbase <name|file>',
      'a stored termbase, or a file of terms and translations, whose terms help',
    )
    .option('--dictionary <name>', 'a stored dictionary, whose words help');
  withCorpusFlags(memory, { language: false }).action(async (paths, flags) =>
    (await import('./memory.ts')).memory(paths, flags),
  );
  withExamples(
    memory,
    'termloom memory service.en.txt service.fr.txt --out service.tmx',
    'termloom memory service.en.txt service.fr.txt --min-confidence 0.8 --out pairs.xlsx',
    'termloom memory service.en.txt service.fr.txt --corpus service',
  );
}
