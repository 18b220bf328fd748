import type { Command } from 'commander';
import { InputError, TermloomError, UsageError } from '../../../core/errors.ts';
import { adviceOnMissing } from './missing-file.ts';

/** For a field of the API, the flags and arguments that may have filled it, beside the one of its own name. */
const GIVEN_BY: Record<string, string[]> = {
  accepted: ['--baseline'],
  corpus: ['<name>'],
  dictionaries: ['<first>', '<dictionary>', '<forward>'],
  expiresInDays: ['--expires-in'],
  hasHeader: ['--header'],
  id: ['<ids>', '<change>'],
  language: ['--lang'],
  limit: ['--top'],
  list: ['--list'],
  maxCount: ['--max-frequency'],
  maxLength: ['--max-words'],
  maxN: ['--max-words', '--length'],
  minCount: ['--min-frequency'],
  missing: ['--top'],
  model: ['--ranker'],
  n: ['--length'],
  name: ['--corpus', '--list', '<source>'],
  pattern: ['--patterns'],
  patterns: ['--pattern'],
  phrases: ['--phrase'],
  prefix: ['<words>'],
  reference: ['--df-source'],
  referenceCorpus: ['--reference'],
  search: ['<text>'],
  source: ['--df-source'],
  stopWords: ['--stop-list'],
  word: ['<words>'],
};

/** What the server or a job says to any client, and how the user of a command mends it. `$&` is the message itself. */
const ADVICE: [RegExp, string][] = [
  [
    /^there is no termbase named .*/,
    '$&; "termloom termbase list" shows those there are, and "termloom termbase import" makes one',
  ],
  [
    /^there is no corpus named .*/,
    '$&; "termloom corpora list" shows those there are, and naming files with --corpus makes one',
  ],
  [/^there is no dictionary .*/, '$&; "termloom dictionaries list" shows those there are'],
  [/^there is no term list named .*/, '$&; "termloom lookup lists" shows those there are'],
  [/^there is no DF source named .*/, '$&; "termloom df list" shows those there are'],
  [/^there is no schedule named .*/, '$&; "termloom schedules list" shows those there are'],
  [/^there is no token named .*/, '$&; "termloom tokens list" shows those there are'],
  [/^there is no job [\w-]+$/, '$&; "termloom jobs list" shows those there are'],
  [/^the termbase has no entry .*/, '$&; "termloom termbase show" gives the ids'],
  [/^the termbase has no change .*/, '$&; "termloom termbase history" gives the ids'],
  [/^corpus .* has not been indexed yet$/, '$&; run "termloom index" with it as --corpus'],
  [
    /there is no translation among them$/,
    '$&; add the translations, or use "termloom extract" for one language',
  ],
  [/\.(tbx|sdltb): is not parallel text.*/i, '.$1: is a termbase; name it with --termbase, beside a memory'],
  [
    /\.(tmx|xlf|xliff|sdlxliff|po): no other document goes with it.*/i,
    '.$1: is aligned already; "termloom glossary" and "termloom check" read it as it is',
  ],
  [/; ask to replace it$/, '; choose another name, or add --replace'],
  [/choose a source and a target from/, 'choose --source and --target from'],
  [/name the source language too$/, 'add --source'],
  [/^the source and the target are the same language$/, '--source and --target are the same language'],
  [
    /^a source without a fetcher needs its number of documents$/,
    'a source without --fetcher needs --documents',
  ],
  [/takes no fetcher or number of documents$/, 'takes no --fetcher or --documents'],
  [/^".*" is not a time zone/, '--time-zone: $&'],
  [/^".*" is not a cron expression/, '--cron: $&'],
  [/^no fetcher is named/, '--fetcher: $&'],
  [/^unknown encoding/, '--encoding: $&'],
  [/^cannot write the format/, '--format: $&'],
  [/^a phrase has 1 to/, '--phrase: $&'],
];

/** A schema tells each fault as `options.minCount: …` or `words.3: …`, with "; " between them. */
const FAULT = /(?<=^|; )(?:options\.)?([a-z][a-zA-Z]*)(?:\.\d+)*: /g;

function nameOfField(field: string, command: Command): string | undefined {
  const offered = [
    ...command.registeredArguments.map((argument) => `<${argument.name()}>`),
    ...command.options.flatMap(({ long, hidden }) => (hidden ? [] : (long ?? []))),
  ];
  const own = field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [`<${own}>`, `--${own}`, ...(GIVEN_BY[field] ?? [])].find((name) => offered.includes(name));
}

function withFlagsNamed(message: string, command: Command): string {
  return message
    .replace(/^options: /, '')
    .replace(FAULT, (whole, field) => `${nameOfField(field, command) ?? whole.slice(0, -2)}: `)
    .replace(/Invalid [GU]UID/, 'not an id, such as those of "termloom jobs list"');
}

/** Puts an error in the words of the command line: the API's fields become flags, and its advice commands. */
export function reword(error: unknown, command: Command): unknown {
  if (!(error instanceof TermloomError)) return error;
  if (error instanceof InputError && error.reason === 'no such file or folder') {
    const advice = adviceOnMissing(error.location.file ?? '', command);
    return Object.assign(error, { message: advice ? `${error.message}; ${advice}` : error.message });
  }
  const message = error instanceof UsageError ? withFlagsNamed(error.message, command) : error.message;
  const [pattern, advice] = ADVICE.find(([known]) => known.test(message)) ?? [];
  error.message = pattern && advice ? message.replace(pattern, advice) : message;
  return error;
}
