import type { Command } from 'commander';
import { packageManifest } from '../../formats/io/package-path.ts';
import { addAlignCommand } from './alignment/commands.ts';
import { addCheckCommand } from './checking/commands.ts';
import { addClusterCommands } from './cluster/commands.ts';
import { addCompletionCommand } from './completion/commands.ts';
import { withConventions } from './conventions.ts';
import { addCorpusCommands } from './corpora/commands.ts';
import { addDfCommands } from './df/commands.ts';
import { addScheduleCommands } from './df/schedule-commands.ts';
import { addDictionaryCommands } from './dictionaries/commands.ts';
import { addDoctorCommand } from './doctor/commands.ts';
import { addExamplesCommand } from './examples/commands.ts';
import { withExamples } from './flags.ts';
import { addGlossaryCommand } from './glossaries/commands.ts';
import { HelpfulCommand } from './help/command.ts';
import { addTermListCommands } from './lookup/commands.ts';
import { addMemoryCommand } from './memories/commands.ts';
import { addProjectCommand } from './project/commands.ts';
import { addQueryCommands } from './queries/commands.ts';
import { clearStatus } from './status-line.ts';
import { addTaggingCommands } from './tagging/commands.ts';
import { addTermbaseCommands } from './termbases/commands.ts';
import { addExtractCommand } from './terms/commands.ts';
import { addTreebankCommands } from './treebanks/commands.ts';
import { addRankingCommands } from './weighting/commands.ts';

function writerTo(stream: NodeJS.WriteStream): (text: string) => void {
  return (text) => {
    clearStatus();
    stream.write(text);
  };
}

/** Each `commands.ts` only declares its commands, and imports their work when one runs: --help stays quick. */
export function createProgram(): Command {
  const { version, description } = packageManifest();
  const program = new HelpfulCommand('termloom')
    .description(description)
    .version(version)
    .configureOutput({ writeOut: writerTo(process.stdout), writeErr: writerTo(process.stderr) })
    .exitOverride()
    .enablePositionalOptions();

  addExtractCommand(program);
  addGlossaryCommand(program);
  addTermbaseCommands(program);
  addMemoryCommand(program);
  addCheckCommand(program);
  addExamplesCommand(program);
  addAlignCommand(program);
  addDictionaryCommands(program);
  addTermListCommands(program);
  addCorpusCommands(program);
  addQueryCommands(program);
  addDfCommands(program);
  addScheduleCommands(program);
  addRankingCommands(program);
  addTaggingCommands(program);
  addTreebankCommands(program);
  addClusterCommands(program);
  addDoctorCommand(program);
  addProjectCommand(program);
  addCompletionCommand(program);
  withExamples(
    program,
    'termloom serve --open',
    'termloom extract corpus --out terms.xlsx',
    'termloom glossary memory.tmx --out glossary.xlsx',
    'termloom check draft.xlf --terms client.tbx',
  );
  return withConventions(program);
}

/** `help termbase import` and Windows's `/?` ask for help too. */
function withHelpFlag(args: string[]): string[] {
  if (args[0] === 'help') return [...args.slice(1), '--help'];
  return args.at(-1) === '/?' ? args.with(-1, '--help') : args;
}

/** Runs a command line. Its errors speak of flags and commands, wherever they arose. */
export async function runProgram(args: string[]): Promise<void> {
  let running: Command | undefined;
  const program = createProgram().hook('preAction', (_, command) => {
    running = command;
  });
  try {
    await program.parseAsync(withHelpFlag(args), { from: 'user' });
  } catch (error) {
    throw running ? (await import('./advice/reword.ts')).reword(error, running) : error;
  }
}
