import { type Command, Option } from 'commander';
import { GLOSSARY_FORMATS } from '../../../formats/exports/glossary-formats.ts';
import { parallelTextCommand, withParallelTextFlags } from '../alignment/flags.ts';
import { accumulator, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';
import { withTermFlags } from '../terms/flags.ts';

const severalLanguages = accumulator<string>((codes, earlier = []) => [
  ...new Set([...earlier, ...codes.split(/ *, */)]),
]);

export function addGlossaryCommand(program: Command): void {
  const glossary = parallelTextCommand(
    program,
    'glossary',
    'make a bilingual glossary from translation memories',
  )
    .option(
      '--target <code>',
      'the target language, such as pt or pt-BR; several give one multilingual glossary',
      severalLanguages,
    )
    .addOption(
      new Option('--top <n>', 'the best n source terms (default: down to a cut-off)')
        .argParser(wholeNumber(1, 1_000_000))
        .conflicts('all'),
    )
    .option('--all', 'every term that has a translation')
    .option('--inconsistent', 'only the terms that are translated inconsistently')
    .option('--accepted', 'only what a person has accepted');
  withOutputFlags(glossary, GLOSSARY_FORMATS);
  withParallelTextFlags(glossary).option(
    '--tagger <file>',
    'tag the side in its language with this model, from "tagger train"',
  );
  withTermFlags(glossary, {
    minFrequency: 'how often a term must occur with a translation (default: 2)',
  }).action(async (paths, flags) => (await import('./glossary.ts')).glossary(paths, flags));
  withExamples(
    glossary,
    'termloom glossary memory.tmx',
    'termloom glossary memory.tmx --source en --target fr --out glossary.xlsx',
    'termloom glossary memory.tmx --termbase client.tbx --new --min-words 2',
    'termloom glossary memory.tmx --inconsistent',
  );
}
