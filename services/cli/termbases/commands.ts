import { type Command, Option } from 'commander';
import { TERM_STATUSES } from '../../../core/termbases/entry.ts';
import { TERMBASE_FORMATS, TOOL_NAMES } from '../../../formats/termbases/tools.ts';
import { withServerFlag, withYesFlag } from '../client/flags.ts';
import { suggesting, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

const files = () => import('./files.ts');
const manage = () => import('./manage.ts');

function addFileCommands(termbase: Command): void {
  const importing = termbase
    .command('import <name> <files...>')
    .description('merge files into a termbase, which is created if need be')
    .option('--dry-run', 'list the changes, and save nothing')
    .option('--overwrite', "where the file and the termbase conflict, take the file's value")
    .option('--source <code>', 'the first language of a file that names none')
    .option('--target <code>', 'its second language')
    .option('--columns <list>', "what a table's columns hold, such as en,fr,definition:en,ignore")
    .option('--header', 'its first row holds headings (default: detected)')
    .option('--no-header', 'its first row holds terms')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'the encoding of the files (default: detected)');
  withOutputFlags(withServerFlag(importing)).action(async (name, paths, flags) =>
    (await files()).importFiles(name, paths, flags),
  );

  const exporting = termbase
    .command('export <name>')
    .description('write a termbase to a file; TBX and XLSX lose nothing')
    .addOption(
      suggesting(
        new Option('--for <tool>', `write what a tool imports: ${TOOL_NAMES.join(', ')}`),
        TOOL_NAMES,
      ),
    )
    .option('--source <code>', 'with --target, only these languages')
    .option('--target <code>', 'the target language, such as pt or pt-BR');
  withOutputFlags(withServerFlag(exporting), TERMBASE_FORMATS).action(async (name, flags) =>
    (await files()).exportFile(name, flags),
  );
}

function withFilters(command: Command): Command {
  command
    .option('--lang <code>', 'only entries with a term in this language')
    .option('--missing <code>', 'only entries with no term in this language')
    .option('--duplicates', 'only entries that share a term')
    .addOption(new Option('--status <status>', 'only entries with such a term').choices(TERM_STATUSES))
    .option('--deleted', 'the deleted entries')
    .option('--top <n>', 'at most so many', wholeNumber(1));
  return withOutputFlags(withServerFlag(command));
}

export function addTermbaseCommands(program: Command): void {
  const termbase = program.command('termbase').description('import, search and export your stored termbases');
  withExamples(
    termbase,
    'termloom termbase import client client.tbx',
    'termloom termbase import client client.tbx --dry-run',
    'termloom termbase list',
    'termloom termbase show client --lang fr',
    'termloom termbase search client "heat pump"',
    'termloom termbase export client --out client.xlsx',
    'termloom termbase export client --for deepl --source en --target fr --out deepl.tsv',
    'termloom termbase use client --corpus manuals',
    'termloom termbase delete client c1',
    'termloom termbase restore client c1',
    'termloom termbase history client',
    'termloom termbase undo client CHANGE-ID',
    'termloom termbase delete client',
  );
  addFileCommands(termbase);
  const add = (usage: string, description: string): Command =>
    termbase.command(usage, { isDefault: usage === 'list' }).description(description);

  withOutputFlags(withServerFlag(add('list', 'list termbases'))).action(async (flags) =>
    (await manage()).listTermbases(flags),
  );
  withFilters(add('show <name>', "list a termbase's entries, with their languages side by side")).action(
    async (name, flags) => (await manage()).showEntries(name, undefined, flags),
  );
  withFilters(add('search <name> <text>', 'find any part of a term, in any language')).action(
    async (name, text, flags) => (await manage()).showEntries(name, text, flags),
  );
  withServerFlag(add('use <name>', "make a corpus's review write to a termbase"))
    .requiredOption('--corpus <name>', 'the stored corpus')
    .action(async (name, flags) => (await manage()).useTermbase(name, flags));
  withOutputFlags(withServerFlag(add('history <name>', 'list who changed what, latest first'))).action(
    async (name, flags) => (await manage()).showHistory(name, flags),
  );
  withServerFlag(add('undo <name>', 'take back a change that "history" lists'))
    .argument('<change>', "the change's id", wholeNumber(1, 2 ** 31 - 1))
    .action(async (name, change, flags) => (await manage()).undo(name, change, flags));
  withServerFlag(
    withYesFlag(add('delete <name> [ids...]', 'delete some entries, or a whole termbase for good')),
  ).action(async (name, ids, flags) => (await manage()).remove(name, ids, flags));
  withServerFlag(add('restore <name> <ids...>', 'bring deleted entries back')).action(
    async (name, ids, flags) => (await manage()).restore(name, ids, flags),
  );
}
