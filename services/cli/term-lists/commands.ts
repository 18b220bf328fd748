import type { Command } from 'commander';
import { YATEA_FORMATS } from '../../../formats/yatea/formats.ts';
import { withExamples } from '../flags.ts';

function addFilterCommand(program: Command): void {
  const filter = program
    .command('filter')
    .description("dismiss the term candidates in YaTeA's XML that CLEAN rules match")
    .argument('<file>', "YaTeA's XML; - is standard input")
    .requiredOption('--rules <file>', 'rules such as CLEAN=FORM::/^[0-9]/, one a line')
    .option('-o, --out <file>', 'write the XML to a file')
    .option('--log <file>', 'write which rule rejected what')
    .option('--remove', 'leave rejected candidates out, instead of marking them DISMISSED')
    .option('--encoding <name>', 'the encoding of the XML (default: detected)')
    .option('-q, --quiet', 'show no summary')
    .action(async (path, flags) => (await import('./filter.ts')).filter(path, flags));
  withExamples(
    filter,
    'termloom filter candidates.xml --rules clean.conf --out filtered.xml',
    'termloom filter candidates.xml --rules clean.conf --remove --log rejected.tsv --out kept.xml',
  );
}

function addYateaCommand(program: Command): void {
  const yatea = program
    .command('yatea')
    .description("turn YaTeA's XML into one of its term lists")
    .argument('<file>', "YaTeA's XML; - is standard input")
    .option('--format <format>', YATEA_FORMATS.join(', '), 'yatea-list')
    .option('-o, --out <file>', 'write to a file')
    .option('--encoding <name>', 'the encoding of the XML (default: detected)')
    .action(async (path, flags) => (await import('./convert-yatea.ts')).convertYatea(path, flags));
  withExamples(yatea, 'termloom yatea filtered.xml', 'termloom yatea filtered.xml --format yatea-parsed');
}

export function addTermListCommands(program: Command): void {
  addFilterCommand(program);
  addYateaCommand(program);
}
