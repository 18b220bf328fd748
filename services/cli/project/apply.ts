import type { Command } from 'commander';
import { endingOf } from '../advice/endings.ts';
import { displaces, isAboutReading } from './keys.ts';
import { readSettingsOf, resolve, type Setting } from './settings.ts';

export interface Applied {
  setting: Setting;
  value: unknown;
  words: string[];
}

/** What the file gives a command: a key under it displaces one at the top. */
export function settingsFor(command: Command, settings: Setting[]): Applied[] {
  const own = settings.filter((setting) => setting.command === command);
  const isDisplaced = ({ entry, option }: Setting): boolean =>
    !entry.section && own.some((other) => other.entry.section && displaces(other.option, option));
  return own
    .filter((setting) => !isDisplaced(setting))
    .map((setting) => ({ setting, ...resolve(setting) }))
    .filter(
      ({ setting, value }) =>
        value !== false || command.options.some(({ long }) => long === `--no-${setting.entry.key}`),
    );
}

function isOverruled({ entry, option }: Setting, command: Command): boolean {
  const typed = command.options.filter(
    (one) => !one.hidden && command.getOptionValueSource(one.attributeName()) === 'cli',
  );
  const { corpus, out } = command.opts<{ corpus?: string; out?: string }>();
  const readsNoFiles = corpus !== undefined && command.processedArgs.at(-1)?.length === 0;
  return (
    typed.some((one) => displaces(one, option)) ||
    (entry.key === 'format' && endingOf(out) !== undefined) ||
    (readsNoFiles && isAboutReading(entry.key) && !/^(source|target|approved|drafts)/.test(entry.key))
  );
}

/** Gives a command the file's values for what was not typed, and returns them as they would be typed. */
export async function applyProject(file: string, command: Command, program: Command): Promise<string[]> {
  const settings = (await readSettingsOf(file, program)).filter((setting) => !isOverruled(setting, command));
  const applied = settingsFor(command, settings);
  for (const { setting, value } of applied)
    command.setOptionValueWithSource(setting.option.attributeName(), value, 'config');
  return applied.flatMap(({ words }) => words);
}
