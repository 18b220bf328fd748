import { readdirSync, readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { packagePath } from '../../formats/io/package-path.ts';

const markdownIn = (folder) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort();

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'NOTICES.md',
  ...['docs', 'models'].flatMap(markdownIn),
];

export const textOf = (page) => readFileSync(packagePath(page), 'utf8');

const markdown = new MarkdownIt();

/** A page's tokens, with the inline ones after the block that holds them. */
export const tokensOf = (page) =>
  markdown.parse(textOf(page), {}).flatMap((token) => [token, ...(token.children ?? [])]);

export const blocksOf = (page, language) =>
  tokensOf(page)
    .filter(({ type, info }) => type === 'fence' && info === language)
    .map(({ content }) => content);
