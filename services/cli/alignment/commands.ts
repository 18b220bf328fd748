import type { Command } from 'commander';
import { withExamples, withFileRoles } from '../flags.ts';
import { parallelTextCommand, withParallelTextFlags } from './flags.ts';

export function addAlignCommand(program: Command): void {
  const align = parallelTextCommand(
    program,
    'align',
    'learn word links and two dictionaries from parallel text',
  )
    .option('--target <code>', 'the target language, such as pt or pt-BR')
    .option('-o, --out <folder>', 'write source-target.dmp and target-source.dmp there')
    .option(
      '--links <file>',
      'write a line of i-j links for each pair (default: standard output, if nothing else is kept)',
    )
    .option('--tokens <file>', 'write the tokens that the links count, as "source ||| target"')
    .option('--pretokenized', 'spaces already separate the tokens');
  withFileRoles(align, { outFiles: ['source-target.dmp', 'target-source.dmp'] });
  withParallelTextFlags(align).action(async (paths, flags) =>
    (await import('./align.ts')).align(paths, flags),
  );
  withExamples(
    align,
    'termloom align memory.tmx --out learnt',
    'termloom align memory.tmx --links memory.links --tokens memory.tokens',
    'termloom align memory.tmx --source en --target fr --corpus guides',
  );
}
