import { fileOf } from '../../formats/io/input-file.ts';

/** Indented lines with spaces between columns, as a file has them: tabs, and a blank line at the end. */
export function conllu(text) {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim());
  return `${lines.map((line) => (line.startsWith('# ') ? line : line.replaceAll(' ', '\t'))).join('\n')}\n\n`;
}

/** All that a document reader yields and reports. */
export async function readPassages(reader, name, content, options = {}) {
  const passages = [];
  const warnings = [];
  const warn = (message) => warnings.push(message);
  for await (const passage of reader(fileOf(name, content), { warn, ...options })) passages.push(passage);
  return { passages, warnings, sentences: passages.flatMap((passage) => passage.sentences ?? []) };
}
