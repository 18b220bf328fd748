import { type Command, InvalidArgumentError, type Option } from 'commander';
import { UsageError } from '../../../core/errors.ts';
import { languageName, primaryLanguage } from '../../../core/text/language-code.ts';
import { checkFormat } from '../../../formats/exports/formats.ts';
import { checkEncoding } from '../../../formats/io/text/encodings.ts';
import { namesFile } from '../files/typed-paths.ts';
import { addsUp, commandsOf, defaultSubcommandOf, nameOf, valuesOf } from '../flags.ts';
import { didYouMean, nearest } from '../help/nearest.ts';
import { RENAMINGS } from '../old-spellings.ts';
import { type Entry, readEntries, refuse } from './entries.ts';
import { areConflicting, holdsAtTop, KEYS, keyOf, settableOptions } from './keys.ts';
import { filesInProject, pathInProject } from './paths.ts';

/** What a key of the file means to one command. */
export interface Setting {
  entry: Entry;
  command: Command;
  option: Option;
}

const SWITCH = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);

const takesFile = ({ flags }: Option): boolean => flags.includes('file>');

function parsed({ entry, option }: Setting, texts: string[]): unknown {
  try {
    for (const text of texts) {
      if (option.long === '--encoding') checkEncoding(text);
      if (option.long === '--format') checkFormat(text, valuesOf(option));
      if (
        option.flags.endsWith('<code>') &&
        !text.split(/ *, */).every((code) => languageName(primaryLanguage(code)))
      )
        throw new UsageError(`"${text}" is not a language code, such as en or pt-BR`);
    }
    return texts.reduce<unknown>(
      (earlier, text) => (option.parseArg ? option.parseArg(text, earlier) : text),
      undefined,
    );
  } catch (error) {
    if (error instanceof InvalidArgumentError)
      refuse(entry, `${entry.key} cannot be "${texts.join(', ')}". ${error.message}`);
    if (error instanceof UsageError) refuse(entry, `${entry.key}: ${error.message}`);
    throw error;
  }
}

function checkShape({ entry, command, option }: Setting, { key, texts } = entry): void {
  if (texts.length === 0 || texts.includes('')) refuse(entry, `${key} has no value`);
  if (texts.length > 1 && !addsUp(option))
    refuse(
      entry,
      `${key} takes one value in ${nameOf(command)}${entry.section ? '' : '; put the list under a command that takes several'}`,
    );
  if (!option.required && !SWITCH.has(texts[0].toLowerCase()))
    refuse(entry, `${key} is true or false, not "${texts[0]}"`);
}

function withFilesFound({ entry, option }: Setting): string[] {
  return entry.texts.flatMap((text) => {
    const files = filesInProject(entry, text);
    if (files.length > 0) return files;
    // A command would take a name for a file if the working folder had one.
    if (option.flags.includes('|') && !namesFile(text)) return text;
    return refuse(entry, `${entry.key}: there is no file ${text} in the project's folder`);
  });
}

/** The flag's value, and how it would be typed. Its files must be there. */
export function resolve(setting: Setting): { value: unknown; words: string[] } {
  const { entry, option } = setting;
  if (!option.required) {
    const value = SWITCH.get(entry.texts[0].toLowerCase());
    return { value, words: [`--${value ? '' : 'no-'}${entry.key}`] };
  }
  const texts = takesFile(option) ? withFilesFound(setting) : entry.texts;
  if (texts.length > 1 && !addsUp(option))
    refuse(entry, `${entry.key} takes one file, but matches ${texts.join(', ')}`);
  return {
    value: parsed(setting, texts),
    words: texts.map((text) => `${option.long} ${/\s/.test(text) ? `"${text}"` : text}`),
  };
}

function sectionCommand(program: Command, { file, section }: Entry): Command | undefined {
  if (!section) return undefined;
  const commands = commandsOf(program);
  const command = commands.find((one) => one.parent && nameOf(one) === section.name);
  const meant = didYouMean(nearest(section.name, commands.map(nameOf)));
  if (!command) refuse({ file, line: section.line }, `there is no command "${section.name}"${meant}`);
  return defaultSubcommandOf(command) ?? command;
}

function refuseKey(entry: Entry, commands: Command[]): never {
  const { key, section } = entry;
  const options = commands.flatMap(({ options }) => options.filter(({ hidden }) => !hidden));
  const keys = commands.flatMap(settableOptions).map(keyOf);
  if (commands.some((command) => nameOf(command) === key) && entry.texts.join('') === '')
    refuse(entry, `nothing stands under ${key}; indent its keys, or remove it`);
  if (keys.includes(key))
    refuse(entry, `${key} differs from command to command; put it under one, such as "extract:"`);
  if (options.some((option) => keyOf(option) === key) || /token|password|database/i.test(key))
    refuse(
      entry,
      `${key} cannot be set by a project file, which may have come from someone else; give it yourself when you run the command`,
    );
  if (section && KEYS.includes(key)) refuse(entry, `"termloom ${nameOf(commands[0])}" has no --${key}`);
  const renamed = RENAMINGS.find(
    ({ old, now }) => old === `--${key}` && keys.includes(now.slice(2)),
  )?.now.slice(2);
  const meant = didYouMean(renamed ?? nearest(key.replace(/^(--)?(no-)?/, ''), keys));
  refuse(entry, `unknown key "${key}"${meant}; a key is the name of a flag, as in "top: 200"`);
}

function settingsOf(entry: Entry, program: Command): Setting[] {
  const own = sectionCommand(program, entry);
  const commands = own ? [own] : commandsOf(program);
  const settings = commands.flatMap((command): Setting[] => {
    const option = settableOptions(command).find((one) => keyOf(one) === entry.key);
    return option && (own || holdsAtTop(entry.key, command)) ? [{ entry, command, option }] : [];
  });
  if (settings.length === 0) refuseKey(entry, commands);
  for (const setting of settings) {
    checkShape(setting);
    if (takesFile(setting.option)) for (const text of entry.texts) pathInProject(entry, text);
    else resolve(setting);
  }
  return settings;
}

/** All that a project file says, the keys under a command first. A mistake anywhere in it is refused. */
export async function readSettingsOf(file: string, program: Command): Promise<Setting[]> {
  const settings = (await readEntries(file)).flatMap((entry) => settingsOf(entry, program));
  const isOn = ({ entry, option }: Setting): boolean =>
    option.required || SWITCH.get(entry.texts[0].toLowerCase()) === true;
  for (const [i, one] of settings.entries()) {
    const rival = settings
      .slice(0, i)
      .find(
        (other) =>
          other.command === one.command &&
          other.entry.section === one.entry.section &&
          isOn(one) &&
          isOn(other) &&
          areConflicting(one.option, other.option),
      );
    if (rival) refuse(one.entry, `${one.entry.key} cannot be used with ${rival.entry.key}: remove one`);
  }
  return settings.sort((a, b) => Number(!a.entry.section) - Number(!b.entry.section));
}
