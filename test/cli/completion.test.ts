import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { offersOf } from '../../services/cli/completion/offers.ts';
import { SCRIPTS } from '../../services/cli/completion/scripts.ts';
import { createProgram } from '../../services/cli/program.ts';
import { scratchFolder, termloom } from '../support/command.ts';
import { reportMissing } from '../support/services.ts';

const CASES = {
  'termloom gl': ['glossary'],
  'termloom termbase ex': ['export'],
  'termloom termbase export client --fo': ['--for', '--format'],
  'termloom termbase export client --for me': ['memoq'],
  'termloom extract a.txt --top 3 --lang f': ['fi', 'fr'],
  'termloom check a.xlf --format sa': ['sarif'],
  'termloom lookup mark a.txt --by le': ['lemma'],
  'termloom lookup pump --mat': ['--match'],
  'termloom completion zs': ['zsh'],
  'termloom extract --quiet --forms': [],
};
const LINES = Object.keys(CASES);

/** For each shell, a program that loads `script` and prints a line of completions for each line. */
const DRIVERS = {
  bash: `source ./script; for line in ${LINES.map((line) => `'${line}'`).join(' ')}; do
    COMP_WORDS=($line); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _termloom; echo "\${COMPREPLY[*]}"; done`,
  fish: `source script; for line in ${LINES.map((line) => `'${line}'`).join(' ')}
    echo (complete --do-complete $line | string replace -r '\\t.*' '' | string match -- (string split ' ' $line)[-1]'*'); end`,
  // Zsh completes only in its line editor, so this reads what the function hands to it.
  zsh: `compdef() { }; _files() { }; _describe() { print -r -- \${(M)\${offered%%:*}:#$PREFIX*} }; source ./script
    for line in ${LINES.map((line) => `'${line}'`).join(' ')}; do
    words=($=line); CURRENT=$#words; PREFIX=$words[-1]; _termloom; done`,
  powershell: `Get-Content -Raw script | iex; foreach ($line in ${LINES.map((line) => `'${line}'`).join(', ')}) {
    (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText -join ' ' }`,
};
const PROGRAMS = { bash: 'bash', fish: 'fish', zsh: 'zsh', powershell: 'pwsh' };
const isInstalled = (shell) => spawnSync(PROGRAMS[shell], ['--version']).status === 0;

// Debian has no PowerShell, so that one is tried only where it is found.
for (const shell of ['bash', 'fish', 'zsh']) if (!isInstalled(shell)) reportMissing(`there is no ${shell}`);

test.each(Object.keys(DRIVERS).filter(isInstalled))('%s completes commands, flags and values', (shell) => {
  const cwd = scratchFolder({ script: SCRIPTS[shell](offersOf(createProgram())) });
  const env = {
    PATH: process.env.PATH,
    HOME: cwd,
    POWERSHELL_TELEMETRY_OPTOUT: '1',
  };
  const lines = execFileSync(PROGRAMS[shell], ['-c', DRIVERS[shell]], { cwd, env, encoding: 'utf8' }).split(
    '\n',
  );
  const completed = LINES.map((line, i) => [line, lines[i].split(' ').filter(Boolean).sort()]);
  expect(Object.fromEntries(completed)).toEqual(CASES);
});

test('files are offered where a command takes them', () => {
  const offers = offersOf(createProgram());
  const hasFiles = (typed) => offers.get(`termloom ${typed}`).hasFiles;
  expect(['extract', 'extract -o', 'check --termbase', 'extract --top', 'termbase'].map(hasFiles)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('the command prints the script, which for PowerShell is ASCII', async () => {
  const { stdout } = await termloom(['completion', 'powershell']);
  expect(stdout).toBe(SCRIPTS.powershell(offersOf(createProgram())));
  expect(stdout).toMatch(/^[\n -~]+$/);
});
