import { existsSync } from 'node:fs';
import { Command, type Help, type Option } from 'commander';
import { UsageError } from '../../../core/errors.ts';
import { defaultSubcommandOf, examplesOf, nameOf } from '../flags.ts';
import { RENAMINGS } from '../old-spellings.ts';
import { HelpLayout } from './layout.ts';
import { didYouMean, nearest } from './nearest.ts';

/** Words that people try, for the command or the flag that does it here. */
const SYNONYMS: Record<string, string> = {
  terms: 'extract',
  start: 'serve',
  open: 'serve',
  web: 'serve',
  ui: 'serve',
  qa: 'check',
  tm: 'memory',
  import: 'termbase import',
  export: 'termbase export',
  search: 'termbase search',
  remove: 'delete',
  create: 'import',
  version: '--version',
  '-v': '--version',
  '--from': '--source',
  '--to': '--target',
  '--lang': '--source',
  '--source': '--lang',
  '--terms': '--termbase',
  '--glossary': '--termbase',
  '--force': '--yes',
};

/** Commander's command, with our layout of help, and with mistakes told in one line that says what to do. */
export class HelpfulCommand extends Command {
  #takesAnyFlag = false;

  override allowUnknownOption(): this {
    this.#takesAnyFlag = true;
    return super.allowUnknownOption();
  }

  override createCommand(name?: string): Command {
    return new HelpfulCommand(name);
  }

  override createHelp(): Help {
    return new HelpLayout();
  }

  #refuse(reason: string): never {
    throw new UsageError(
      `${reason}; see "${['termloom', nameOf(this), '--help'].filter(Boolean).join(' ')}"`,
    );
  }

  // Commander calls the methods below when it meets a mistake, and leaves them out of its types.

  unknownCommand(): never {
    const [typed] = this.args;
    const names = this.commands.map((command) => command.name());
    const synonym = Object.hasOwn(SYNONYMS, typed) ? SYNONYMS[typed] : undefined;
    const isOffered = synonym !== undefined && (names.includes(synonym.split(' ')[0]) || typed === 'version');
    const meant = isOffered ? synonym : nearest(typed, names);
    if (!this.parent && existsSync(typed) && (meant === undefined || /[./\\]/.test(typed)))
      this.#refuse(`name a command before the files, as in "termloom extract ${typed}"`);
    this.#refuse(`unknown command '${typed}'${didYouMean(meant)}`);
  }

  unknownOption(given: string): void {
    if (this.#takesAnyFlag) return;
    this.#refuseUnknownSubcommand();
    const [typed] = given.split('=');
    const flags = this.createHelp()
      .visibleOptions(this)
      .flatMap(({ long }) => long ?? []);
    if (flags.includes(typed)) this.#refuse(`${typed} takes no value`);
    const renamed = RENAMINGS.filter(({ old }) => old === typed).map(({ now }) => now);
    const meant = [SYNONYMS[typed], ...renamed].find((flag) => flags.includes(flag)) ?? nearest(typed, flags);
    if (!this.parent && !meant) this.#refuse(`${typed} goes after the name of a command`);
    this.#refuse(`unknown option '${typed}'${didYouMean(meant)}`);
  }

  missingArgument(name: string): never {
    const { description } = this.registeredArguments.find((argument) => argument.name() === name) ?? {};
    const example = examplesOf(this).find((line) => line.includes(`termloom ${nameOf(this)} `));
    throw new UsageError(
      `missing <${name}>${description ? ` (${description})` : ''}; for example: ${example}`,
    );
  }

  optionMissingArgument({ long, description }: Option): never {
    this.#refuse(`${long} needs a value (${description})`);
  }

  missingMandatoryOptionValue({ long, description }: Option): never {
    this.#refuse(`${long} is required (${description})`);
  }

  _conflictingOption(one: Option, other: Option): never {
    this.#refuse(`${one.long} cannot be used with ${other.long}: leave one out`);
  }

  _excessArguments(given: string[]): never {
    this.#refuseUnknownSubcommand();
    const extra = given[this.registeredArguments.length];
    this.#refuse(`too many arguments, from "${extra}" on: put a name that has spaces in quotes`);
  }

  /** A mistyped subcommand lands in the default one, as an argument that it does not take. */
  #refuseUnknownSubcommand(): void {
    const { parent } = this;
    if (!(parent instanceof HelpfulCommand) || defaultSubcommandOf(parent) !== this) return;
    const [typed] = parent.args;
    if (typed !== this.name() && !typed.startsWith('-') && this.registeredArguments.length === 0)
      parent.unknownCommand();
  }

  /** What is left to commander is a value that a flag's parser refused. */
  override error(message: string): never {
    const [, flag, value, advice] =
      /^error: option '.*?(--[\w-]+).*?' argument '(.*)' is invalid\. (.*)$/s.exec(message) ?? [];
    throw new UsageError(
      flag
        ? `${flag} cannot be "${value}". ${advice}`
        : message.replace(/^error: (command-argument value )?/, ''),
    );
  }
}
