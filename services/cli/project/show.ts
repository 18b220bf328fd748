import type { Command } from 'commander';
import { commandsOf, nameOf } from '../flags.ts';
import { inform, printable } from '../messages.ts';
import { writeOutput } from '../output.ts';
import { settingsFor } from './apply.ts';
import { findProjectFile, PROJECT_FILES } from './find.ts';
import { readSettingsOf } from './settings.ts';

export async function showProject(program: Command): Promise<void> {
  const file = findProjectFile();
  if (file === undefined)
    return inform(
      `There is no ${PROJECT_FILES[0]} in this folder or above it. "termloom project --help" shows one.`,
    );
  const settings = await readSettingsOf(file, program);
  const lines = commandsOf(program).flatMap((command) => {
    const words = settingsFor(command, settings).flatMap((applied) => applied.words);
    return words.length > 0 ? `  termloom ${nameOf(command)} ${printable(words.join(' '))}\n` : [];
  });
  await writeOutput([`${file} ${lines.length > 0 ? 'gives these flags:' : 'sets nothing.'}\n`, ...lines]);
}
