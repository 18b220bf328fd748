import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../../formats/package-path.ts';
import { addAlignmentCommands } from './alignment/commands.ts';
import { addDictionaryCommands } from './dictionaries/commands.ts';
import { addQueryCommands } from './queries/commands.ts';
import { addRankingCommands } from './ranking/commands.ts';
import { runCommand } from './run.ts';
import { addTaggingCommands } from './tagging/commands.ts';
import { addTermListCommands } from './term-lists/commands.ts';
import { addTreebankCommands } from './treebanks/commands.ts';

// Each `commands.ts` only declares its commands, and imports their work when one runs: --help stays quick.
const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const program = new Command('termloom')
  .description(description)
  .version(version)
  .exitOverride()
  .enablePositionalOptions();

addAlignmentCommands(program);
addDictionaryCommands(program);
addQueryCommands(program);
addTermListCommands(program);
addRankingCommands(program);
addTaggingCommands(program);
addTreebankCommands(program);

await runCommand('termloom', () => program.parseAsync());
