import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OTHER_LANGUAGES } from '../../../core/languages/others.ts';
import { LANGUAGES } from '../../../core/languages/registry.ts';
import { packagePath } from '../../../formats/io/package-path.ts';

const SHARED = ['core', 'formats', 'storage', 'db', 'workers', 'library', 'services'];

/** Where a code is a fact about something else than the language. */
const EXEMPT = [
  /^core\/languages\/(\w+\/|others\.ts)/,
  /^core\/tagsets\//, // the languages that a tagset was made for
  /^formats\/termbases\/write\/export\.ts/, // the regions that a tool accepts
  /^formats\/(tables\/language-headings|termbases\/language-names)\.ts/, // the headings that glossaries have
  /^services\/web\/views\/corpus\/run-form\.tsx/, // a menu
];

const CODE = `(?:${[...LANGUAGES, ...OTHER_LANGUAGES].map(({ code }) => code).join('|')})`;
const QUOTED = `['"\`]${CODE}(?:-[A-Z]\\w+)?['"\`]`;
const COMPARISON = new RegExp(
  `[!=]== ${QUOTED}|${QUOTED} [!=]==|case ${QUOTED}|(?:has|includes|startsWith|languageOf)\\(${QUOTED}\\)`,
);
/** These are also words or HTML tags, so they count only on a line that speaks of a language. */
const AMBIGUOUS = /['"`](?:br|hr|id|is|it|ms|no|th|tr)['"`]/;
const TABLES = [
  new RegExp(`\\[\\s*${QUOTED},\\s*${QUOTED}`, 'g'),
  new RegExp(`['"\`]${CODE}(?: ${CODE}){2,}['"\`]`, 'g'),
  new RegExp(`[{,]\\s*(?!id|ms)${CODE}: .*\\s*\\b(?!id|ms)${CODE}: `, 'g'),
  /from '.*\/languages\/\w+\/profile\.ts'/g,
];

function usesOfCodes(source) {
  const lines = source
    .split('\n')
    .filter((line) => COMPARISON.test(line) && (!AMBIGUOUS.test(line) || /lang/i.test(line)));
  const tables = TABLES.flatMap((table) => source.match(table) ?? []);
  return [...lines, ...tables];
}

test.each([
  "if (code === 'de') return;",
  "const isItalian = language !== 'it';",
  "case 'pt-BR':",
  "['en', 'fr'].includes(code)",
  "new Set('cs da et'.split(' '))",
  "const ARTICLES = {\n  fr: 'le la',\n  es: 'el la',\n};",
  "languageOf('en').stopWords",
  "import { de } from '../languages/de/profile.ts';",
])('the check sees %j', (source) => {
  expect(usesOfCodes(source)).not.toEqual([]);
});

test('shared code asks the profile, and never singles out a language', () => {
  const paths = SHARED.flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true }).map(
      (path) => `${folder}/${path.replaceAll('\\', '/')}`,
    ),
  ).filter((path) => /\.tsx?$/.test(path) && !EXEMPT.some((exempt) => exempt.test(path)));
  expect(paths).toContain('core/terms/grammar.ts');
  const uses = paths.flatMap((path) =>
    usesOfCodes(readFileSync(packagePath(path), 'utf8')).map((use) => `${path}: ${use}`),
  );
  expect(uses).toEqual([]);
});
