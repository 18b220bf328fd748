import { Command } from 'commander';
import { packageManifest } from '../../formats/io/package-path.ts';
import { addAlignCommand } from './alignment/commands.ts';
import { addCheckCommand } from './checking/commands.ts';
import { addClusterCommands } from './cluster/commands.ts';
import { withConventions } from './conventions.ts';
import { addCorpusCommands } from './corpora/commands.ts';
import { addDfCommands } from './df/commands.ts';
import { addScheduleCommands } from './df/schedule-commands.ts';
import { addDictionaryCommands } from './dictionaries/commands.ts';
import { withExamples } from './flags.ts';
import { addGlossaryCommand } from './glossaries/commands.ts';
import { addTermListCommands } from './lookup/commands.ts';
import { addMemoryCommand } from './memories/commands.ts';
import { addQueryCommands } from './queries/commands.ts';
import { addTaggingCommands } from './tagging/commands.ts';
import { addTermbaseCommands } from './termbases/commands.ts';
import { addExtractCommand } from './terms/commands.ts';
import { addTreebankCommands } from './treebanks/commands.ts';
import { addRankingCommands } from './weighting/commands.ts';

/** Each `commands.ts` only declares its commands, and imports their work when one runs: --help stays quick. */
export function createProgram(): Command {
  const { version, description } = packageManifest();
  const program = new Command('termloom')
    .description(description)
    .version(version)
    .exitOverride()
    .enablePositionalOptions();

  program.commandsGroup('Terms and glossaries:');
  addExtractCommand(program);
  addGlossaryCommand(program);
  addTermbaseCommands(program);
  addMemoryCommand(program);
  addCheckCommand(program);
  addAlignCommand(program);
  addDictionaryCommands(program);
  addTermListCommands(program);
  program.commandsGroup('Corpora:');
  addCorpusCommands(program);
  addQueryCommands(program);
  addDfCommands(program);
  addScheduleCommands(program);
  program.commandsGroup('Models and annotation:');
  addRankingCommands(program);
  addTaggingCommands(program);
  addTreebankCommands(program);
  program.commandsGroup('Running a service:');
  addClusterCommands(program);
  withExamples(
    program,
    'termloom extract manuals/',
    'termloom glossary memory.tmx --out glossary.xlsx',
    'termloom serve',
  );
  return withConventions(program);
}
