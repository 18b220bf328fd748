import { linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Invocation } from '../../services/cli/dictionaries/files/invocation.ts';
import { MANUAL } from '../../services/cli/dictionaries/files/manual.ts';
import { addsUp, commandsOf } from '../../services/cli/flags.ts';
import { RENAMINGS } from '../../services/cli/old-spellings.ts';
import { createProgram } from '../../services/cli/program.ts';
import { scratchFolder } from '../support/command.ts';

const wordsOf = (command) => (command.parent ? [...wordsOf(command.parent), command.name()] : []);
const commandAt = (program, name) => commandsOf(program).find((one) => wordsOf(one).join(' ') === name);
const LEAVES = commandsOf(createProgram()).filter(({ commands }) => commands.length === 0);
const SAMPLES = [
  '1',
  '2',
  '0',
  'http://localhost:1',
  'http://localhost:2',
  'full',
  'contains',
  'indexing',
  'extraction',
];

function valuesFor(option) {
  const isTaken = (value) => {
    try {
      option.parseArg?.(value, undefined);
      return true;
    } catch {
      return false;
    }
  };
  return (option.argChoices ?? SAMPLES).filter(isTaken);
}

function parse(name, args) {
  const command = commandAt(createProgram(), name);
  command.parseOptions(args);
  return command.opts();
}

test.each(LEAVES.map((command) => [wordsOf(command).join(' '), command]))(
  'each flag of "%s" adds up or is refused when repeated',
  (name, command) => {
    for (const option of command.options) {
      const { long } = option;
      if (!option.required) {
        expect(parse(name, [long, long])).toEqual(parse(name, [long]));
        continue;
      }
      const [first, second] = valuesFor(option);
      const twice = () => parse(name, [long, first, long, second])[option.attributeName()];
      if (addsUp(option)) expect(twice(), long).toHaveLength(2);
      else {
        expect(twice, long).toThrow(`${long} can be given only once`);
        expect(parse(name, [long, first, long, first])).toEqual(parse(name, [long, first]));
      }
    }
  },
);

test('lists, rules and patterns add up in every command that takes them', () => {
  const lists = /^--(known|stop-list|stop-words|terms|rules|patterns|phrases|equivalences)$/;
  const options = LEAVES.flatMap(({ options }) => options).filter(({ long }) => lists.test(long));
  expect(options.length).toBeGreaterThan(10);
  expect(options.filter((option) => !addsUp(option))).toEqual([]);
  expect(parse('extract', ['--known', 'a', '--known', 'b', '--known', 'a']).known).toEqual(['a', 'b']);
});

test.each(RENAMINGS)('$old is still taken for $now, and no help lists it', ({ of, old, now, value }) => {
  for (const name of of) {
    const command = commandAt(createProgram(), name);
    const [sample] = value === undefined ? valuesFor(command.options.find(({ long }) => long === now)) : [];
    const current = [now, ...[value ?? sample].filter(Boolean)];
    for (const spelling of old.split(', ')) {
      const former = [spelling, ...[sample].filter(Boolean)];
      expect(parse(name, former)).toEqual(parse(name, current));
      expect(parse(name, former)).not.toEqual(parse(name, []));
      expect(parse(name, [...former, ...current])).toEqual(parse(name, current));
      expect(command.helpInformation()).not.toMatch(new RegExp(` ${spelling}[ ,]`));
    }
  }
});

test('a flag is one flag in its short form, and with its opposite', () => {
  expect(() => parse('extract', ['-o', 'a', '--out=b'])).toThrow('--out can be given only once');
  expect(() => parse('lookup search', ['--top', '1', '--limit', '2'])).toThrow('can be given only once');
  expect(() => parse('tfidf', ['--lower-case', '--no-lower-case'])).toThrow('can be given only once');
});

test('nat-ptd refuses each of its options when repeated with another value', () => {
  for (const known of Object.values(MANUAL).map(({ options }) => Object.keys(options))) {
    for (const [name] of known.map((option) => option.split('='))) {
      expect(() => new Invocation([`-${name}=1`, `-${name}=0`], known)).toThrow(
        `-${name} can be given only once`,
      );
      expect(new Invocation([`-${name}=1`, `-${name}=1`], known).text(name)).toBe('1');
    }
  }
});

// Told by their descriptions, not as the commands tell them: an output that is taken for an input fails here.
const writes = ({ long, description }) => long === '--out' || /^write /.test(description);
const FILE = /<(name\|)?(file|folder|path)>/;
// The files' names are chosen for their clashes, and draw warnings that are not tested here.
vi.spyOn(process.stderr, 'write').mockReturnValue(true);
const WRITERS = LEAVES.filter(({ options }) => options.some(writes));

test.each(WRITERS.map((command) => [wordsOf(command).join(' '), command]))(
  'no output of "%s" may be an input, or another output',
  async (name, command) => {
    const folder = scratchFolder({ 'mine.txt': 'mine' });
    const [mine, soft, hard] = ['mine.txt', 'soft.tsv', 'hard.tsv'].map((file) => join(folder, file));
    symlinkSync('mine.txt', soft);
    linkSync(mine, hard);
    const required = command.options
      .filter(({ mandatory }) => mandatory)
      .map(({ long }) => [long, join(folder, long)]);
    const operands = (path) => command.registeredArguments.map(() => path);

    /** Whether the command gets as far as its work. Each run has modules of its own, as a process has. */
    async function outcome(path, flags) {
      vi.resetModules();
      const program = (await import('../../services/cli/program.ts')).createProgram();
      commandAt(program, name).action(() => {});
      const args = [...name.split(' '), ...operands(path), ...[...new Map([...required, ...flags])].flat()];
      return program.parseAsync(args, { from: 'user' }).then(
        () => 'accepted',
        (error) => error.message,
      );
    }

    const takesFile = command.registeredArguments.some((one) =>
      /^(paths|files?|inputs|list)$/.test(one.name()),
    );
    const files = command.options.filter(({ flags, hidden }) => FILE.test(flags) && !hidden);
    for (const { long } of files.filter(writes)) {
      const isInPlace = long === '--out' && ['filter', 'tree edit'].includes(name);
      expect(await outcome(mine, [[long, hard]])).toContain(
        takesFile && !isInPlace ? `${long} ${hard} is an input (${mine})` : 'accepted',
      );
      for (const other of files.filter((option) => option.long !== long)) {
        expect(
          await outcome('absent', [
            [long, soft],
            [other.long, mine],
          ]),
        ).toContain(
          writes(other) ? 'are the same file' : `${long} ${soft} is an input (${other.long} ${mine})`,
        );
      }
    }
    expect(readFileSync(mine, 'utf8')).toBe('mine');
  },
);
