import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { commandReference } from '../../scripts/command-reference.ts';
import { commandHelp, MANUAL } from '../../services/cli/dictionaries/files/manual.ts';
import { fileOptionsOf, OUTPUT_FLAGS, takesFiles } from '../../services/cli/files/path-arguments.ts';
import { commandsOf, examplesOf, nameOf } from '../../services/cli/flags.ts';
import { welcome } from '../../services/cli/help/welcome.ts';
import { createProgram } from '../../services/cli/program.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { prepare } from '../support/command-line.ts';

process.chdir(scratchFolder());
const COMMANDS = commandsOf(createProgram());
const helpOf = (name) => COMMANDS.find((command) => nameOf(command) === name).helpInformation();
const WRITTEN = COMMANDS.flatMap(examplesOf).flatMap((line) => /--out (\S+)/.exec(line)?.[1] ?? []);

/** The command that an example ends in. It must parse with no warning, and name only files that a user has. */
async function commandOf(example) {
  const line = example.replace(/^.*termloom /, '').replace('CHANGE-ID', '1');
  const { command, flags, said } = await prepare(line);
  expect(said, example).toBe('');
  expect(example, 'cmd knows no single quotes').not.toContain("'");
  const inputs = [
    ...command.registeredArguments.flatMap((one, i) => (takesFiles(one) ? command.processedArgs[i] : [])),
    ...fileOptionsOf(command).flatMap((one) =>
      OUTPUT_FLAGS.includes(one.long) ? [] : flags[one.attributeName()],
    ),
  ].filter((path) => typeof path === 'string' && /[./]/.test(path));
  for (const path of inputs)
    expect(WRITTEN.includes(path) || existsSync(packagePath('examples', path)), path).toBe(true);
  return nameOf(command);
}

test.each(COMMANDS.map((command) => [nameOf(command), command]))(
  '"termloom %s" shows an example of itself',
  async (name, command) => {
    const examples = /\nExamples:\n((?: {2}.*\n)+)/.exec(command.helpInformation())[1].trim().split(/\n */);
    const shown = [];
    // A group's examples are parsed with the subcommands that they name.
    for (const example of examples)
      shown.push(command.commands.length > 0 && command.parent ? example.slice(9) : await commandOf(example));
    expect(shown.some((one) => one.startsWith(name))).toBe(true);
  },
);

test.each(Object.keys(MANUAL))('"nat-ptd %s" shows an example of itself', (name) => {
  expect(commandHelp('nat-ptd', name)).toMatch(new RegExp(`Examples:\n(.*\n)?  nat-ptd ${name} \\S`));
});

test("help leads with the translator's commands, and with a command's everyday flags", () => {
  const [first, ...others] = helpOf('')
    .split('\n\n')
    .filter((part) => /^\S.*\n {2}\w+ {2}/.test(part));
  expect(first.match(/(?<=^ {2})\w+/gm)).toEqual([
    'serve',
    'extract',
    'memory',
    'glossary',
    'termbase',
    'check',
    'concordance',
  ]);
  expect(others.join()).not.toContain('Other commands');
  const flags = helpOf('extract').match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
  expect(flags.slice(0, 10)).toEqual(expect.arrayContaining(['--out', '--top', '--lang', '--termbase']));
  expect(flags.slice(-12)).toEqual(expect.arrayContaining(['--encoding', '--server', '--workers', '--raw']));
});

test('termloom alone says what to do first', async () => {
  expect(await termloom([])).toEqual({ status: 0, stdout: welcome(), stderr: '' });
  const steps = welcome().match(/(?<=^ {2})termloom .*?(?= {2}|$)/gm);
  const names = [];
  for (const step of steps) names.push(await commandOf(step));
  expect(names).toEqual(['serve', 'examples', 'extract', 'glossary', 'check']);
  expect(existsSync(welcome().trim().split('\n').at(-1))).toBe(true);
});

test('the command reference is up to date: "npm run docs:commands" writes it', () => {
  const page = readFileSync(packagePath('docs', 'reference', 'commands.md'), 'utf8');
  expect(page).toBe(commandReference());
  for (const { options } of COMMANDS.slice(1)) for (const { long } of options) expect(page).toContain(long);
});

test.each([
  ['extarct a.txt', "unknown command 'extarct' (did you mean extract?)"],
  ['export client', '(did you mean termbase export?)'],
  ['./ --top 3', 'as in "termloom extract ./"'],
  [
    'termbase improt client a.csv',
    `unknown command 'improt' (did you mean import?); see "termloom termbase --help"`,
  ],
  ['termbase improt client a.csv --dry-run', "unknown command 'improt'"],
  ['extract a.txt --output b.tsv', "unknown option '--output' (did you mean --out?)"],
  ['extract a.txt --limit 3', '(did you mean --top?)'],
  ['extract a.txt --source en', '(did you mean --lang?)'],
  ['extract a.txt --all=yes', '--all takes no value'],
  ['--top 3 extract a.txt', '--top goes after the name of a command'],
  ['extract a.txt --top', '--top needs a value'],
  ['extract a.txt --out --top 3', '--out needs a value before --top'],
  ['-v', '(did you mean --version?)'],
  ['extract a.txt --top many', '--top cannot be "many". Give a whole number'],
  ['extract a.txt --top 3 --all', '--all cannot be used with --top'],
  ['extract a.txt --min-words 3 --max-words 2', '--min-words 3 is above --max-words 2'],
  ['termbase import client', 'missing <files>; for example: termloom termbase import client client.tbx'],
  ['termbase search client heat pump', 'from "pump" on: put a name that has spaces in quotes'],
  ['filter a.xml', '--rules is required'],
])('"%s" is told what to do', async (line, message) => {
  await expect(prepare(line)).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(message),
  });
});
