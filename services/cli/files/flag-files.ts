import { inputFile } from '../../../formats/io/find-files.ts';
import { warn } from '../messages.ts';

export interface TextFile {
  name: string;
  text: string;
}

export async function textFile(path: string): Promise<TextFile> {
  const { readText } = await import('../../../formats/io/text/decode.ts');
  const file = await inputFile(path);
  return {
    name: file.name,
    text: await readText(file, { warn: (message) => warn(`${file.name}: ${message}`) }),
  };
}

/** What `read` finds in each file of a flag that adds up, in their order. */
export async function fromEach<Item>(
  paths: string[],
  read: (path: string) => Promise<Item[]>,
): Promise<Item[]> {
  let items: Item[] = [];
  for (const path of paths) items = items.concat(await read(path));
  return items;
}

/** Files of CLEAN rules as one, whose lines are counted through. A broken rule is told with its own file's line. */
export async function ruleFiles(paths: string[]): Promise<TextFile> {
  const { parseRules } = await import('../../../formats/terms/rules/read.ts');
  const files = await Promise.all(paths.map(textFile));
  for (const { text, name } of files) parseRules(text, name);
  return {
    name: files.map(({ name }) => name).join(' + '),
    text: files.map(({ text }) => text.replace(/\n$/, '')).join('\n'),
  };
}

/** One-line patterns and pattern files as one text. A mistake in a file is told with its name. */
export async function patternFiles(lines: string[], paths: string[]): Promise<string> {
  const { FILE_SEPARATOR, parsePatternFile } = await import('../../../formats/patterns/read.ts');
  const files = await Promise.all(paths.map(textFile));
  for (const { text, name } of files) parsePatternFile(text, { name });
  return [lines.join('\n'), ...files.map(({ text }) => text)].filter(Boolean).join(FILE_SEPARATOR);
}
