// How fast documents are read and, given a reference, how well their words stay together:
// tsx bench/reading.ts FILE… [--reference FILE]…
import { parseArgs } from 'node:util';
import { readDocument } from '../formats/documents/read.ts';
import { fileAt } from '../formats/io/input-file.ts';

async function* texts(path: string): AsyncGenerator<string> {
  for await (const passage of readDocument(fileAt(path), { warn() {} }))
    if (passage.kind === 'text') yield passage.text;
}

/** Pairs of neighbouring words within a line. A wrong join adds a pair, and a missed one loses a pair. */
async function wordPairs(paths: string[]): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const path of paths) {
    for await (const text of texts(path)) {
      for (const [, first, second] of text
        .toLowerCase()
        .matchAll(/(?<!\S)([\p{L}-]+) (?=([\p{L}-]+)[.,:;]?(?!\S))/gu)) {
        counts.set(`${first} ${second}`, (counts.get(`${first} ${second}`) ?? 0) + 1);
      }
    }
  }
  return counts;
}

const sum = (numbers: Iterable<number>): number => [...numbers].reduce((a, b) => a + b, 0);

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { reference: { type: 'string', multiple: true } },
});
const reference = values.reference && (await wordPairs(values.reference));
for (const path of positionals) {
  const start = process.cpuUsage();
  let characters = 0;
  for await (const text of texts(path)) characters += text.length;
  const { user, system } = process.cpuUsage(start);
  const figures = [
    `${characters} characters`,
    `${((user + system) / 1e6).toFixed(2)} CPU s`,
    `${Math.round(process.resourceUsage().maxRSS / 1024)} MB peak`,
  ];
  if (reference) {
    const found = await wordPairs([path]);
    const shared = sum([...found].map(([pair, count]) => Math.min(count, reference.get(pair) ?? 0)));
    figures.push(
      `precision ${(shared / sum(found.values())).toFixed(3)}`,
      `recall ${(shared / sum(reference.values())).toFixed(3)}`,
    );
  }
  console.log(`${path}: ${figures.join(', ')}`);
}
