import type { Command } from 'commander';
import { withExamples } from '../flags.ts';

const PROJECT_HELP = `A file called termloom.yaml holds a team's usual flags, for its folder and all
below it. Its keys are the names of flags:

  source: en
  target: fr
  termbase: terms/client.tbx
  extract:
    top: 200
    stop-list: [common.txt, brands.txt]

A key at the top holds for extract, glossary, memory and check, and one about
languages or reading files holds for every command that reads documents. A key
under a command holds for that command. Paths start at the file's folder, and
stay inside it. Flags that you type win, and --no-project ignores the file.
It cannot name a server, a token, a program, an output or a corpus to change.`;

export function addProjectCommand(program: Command): void {
  const project = program
    .command('project')
    .summary("show what the folder's termloom.yaml sets")
    .description(`show what the folder's termloom.yaml sets\n\n${PROJECT_HELP}`)
    .action(async () => (await import('./show.ts')).showProject(program));
  withExamples(project, 'termloom project');
}
