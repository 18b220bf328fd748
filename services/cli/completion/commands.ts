import { Argument, type Command } from 'commander';
import { withExamples } from '../flags.ts';

const SHELLS = ['bash', 'zsh', 'fish', 'powershell'] as const;
const SUMMARY = 'print a script that makes Tab complete commands, flags and values';

const COMPLETION_HELP = `Add the line for your shell to the file that it reads at its start:

  ~/.bashrc                   eval "$(termloom completion bash)"
  ~/.zshrc                    eval "$(termloom completion zsh)"
  ~/.config/fish/config.fish  termloom completion fish | source
  $PROFILE                    termloom completion powershell | Out-String | iex`;

async function printScript(shell: (typeof SHELLS)[number], program: Command): Promise<void> {
  const [{ offersOf }, { SCRIPTS }, { writeOutput }] = await Promise.all([
    import('./offers.ts'),
    import('./scripts.ts'),
    import('../output.ts'),
  ]);
  await writeOutput(SCRIPTS[shell](offersOf(program)));
}

export function addCompletionCommand(program: Command): void {
  const completion = program
    .command('completion')
    .summary(SUMMARY)
    .description(`${SUMMARY}\n\n${COMPLETION_HELP}`)
    .addArgument(new Argument('<shell>', SHELLS.join(', ')).choices(SHELLS))
    .action((shell) => printScript(shell, program));
  withExamples(completion, 'termloom completion bash');
}
