import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { commandsOf } from '../../services/cli/flags.ts';
import { createProgram } from '../../services/cli/program.ts';
import { blocksOf, PAGES, tokensOf } from './pages.ts';

const MANUAL = PAGES.filter((page) => /^(README|docs)/.test(page) && !page.endsWith('/commands.md'));
const program = createProgram();

/** As GitHub makes them. */
const anchorsOf = (page) =>
  tokensOf(page).flatMap((token, i, tokens) =>
    token.type === 'heading_open'
      ? tokens[i + 1].content
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-')
      : [],
  );

const linksOf = (page) =>
  tokensOf(page)
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((address) => !/^\w+:/.test(address))
    .map((address) => {
      const [path, anchor] = decodeURI(address).split('#');
      return { address, anchor, file: path ? posix.join(posix.dirname(page), path) : page };
    });

const listedFlags = (command) => [
  '--help',
  ...command.options.flatMap(({ long, hidden }) => (hidden ? [] : long)),
];

test.each(PAGES)('every link of %s leads somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(packagePath(file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ address }) => address)).toEqual([]);
});

test('the index lists every page', () => {
  const listed = ['docs/README.md', ...linksOf('docs/README.md').map(({ file }) => file)];
  expect(PAGES.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([]);
});

test.each(MANUAL)('%s names only commands and flags that --help lists', (page) => {
  const spans = tokensOf(page).flatMap(({ type, content }) => (type === 'code_inline' ? content : []));
  const lines = [...spans, ...blocksOf(page, 'sh'), ...blocksOf(page, 'console')].join('\n').split('\n');
  const anyFlag = commandsOf(program).flatMap(listedFlags);
  const unknown = lines.flatMap((line) => {
    const flagsIn = (text) => text.match(/(?<!\S)--[a-z][a-z-]*/g) ?? [];
    if (line.startsWith('--')) return flagsIn(line).filter((flag) => !anyFlag.includes(flag));
    const [, words] = /^(?:\$ |npx )?termloom ([a-z][^|#]*)/.exec(line) ?? [];
    if (!words) return [];
    const below = (command, word) => command.commands.find((one) => one.name() === word);
    const [name, subname] = words.split(' ');
    const command = below(program, name);
    if (!command) return name;
    const known = commandsOf(below(command, subname) ?? command).flatMap(listedFlags);
    return flagsIn(words).filter((flag) => !known.includes(flag));
  });
  expect(unknown).toEqual([]);
});
