// Memory and speed of term look-up: npm run bench:lookup -- ENGLISH_TEXT_OR_FOLDER
// Both lists are made from the text, which needs about two million words to give half a million terms.
import { buildMarker, TermMarker } from '../core/lookup/marker.ts';
import { complete, indexTerms } from '../core/lookup/term-index.ts';
import { stopWords } from '../core/text/stop-words.ts';
import { findFiles } from '../formats/io/find-files.ts';
import { readText } from '../formats/io/text/decode.ts';
import { loadMap, saveMap } from '../formats/lookup/map-file.ts';

const TERMS = 500_000;
const DOCUMENT = /[\s\S]{1,100000}/g;
const WORD = /[\p{L}\p{N}]+/gu;

function report(name: string, value: number, unit: string): void {
  console.log(`${name.padEnd(36)}${value.toFixed(2).padStart(8)} ${unit}`);
}

function timed<Result>(work: () => Result): [Result, number] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

async function megabytesInUse(): Promise<number> {
  if (!globalThis.gc) throw new Error('run node with --expose-gc');
  globalThis.gc();
  // Array buffers are freed in the background.
  await new Promise((resolve) => setTimeout(resolve, 200));
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** Sequences of two to four words, and every twentieth single word. */
function termsOf(texts: string[], leftOut: ReadonlySet<string>): string[] {
  const terms = new Set<string>();
  for (const text of texts) {
    const words = (text.toLowerCase().match(WORD) ?? []).filter((word) => !leftOut.has(word));
    for (let i = 0; i < words.length && terms.size < TERMS; i++) {
      terms.add(words.slice(i, i + (i % 20 === 0 ? 1 : 2 + (i % 3))).join(' '));
    }
  }
  return [...terms];
}

const texts: string[] = [];
for await (const file of findFiles(process.argv.slice(2))) {
  texts.push(...((await readText(file)).match(DOCUMENT) ?? []));
}
const words = texts.reduce((sum, text) => sum + (text.match(WORD)?.length ?? 0), 0);
const terms = termsOf(texts, stopWords('en'));
console.log(
  `${terms.length} terms of ${(terms.join('').length / terms.length).toFixed(1)} characters, ${words} words`,
);

const baseline = await megabytesInUse();
const [map, mapSeconds] = timed(() => indexTerms(terms));
const withMap = await megabytesInUse();
const [marker, markerSeconds] = timed(() => new TermMarker(buildMarker(terms)));
const withBoth = await megabytesInUse();
report('map, for search and completion', withMap - baseline, 'MB');
report('marker, with its copy of the terms', withBoth - withMap, 'MB');
report('build the map', mapSeconds, 'CPU s');
report('build the marker', markerSeconds, 'CPU s');
const saved = saveMap(map);
report('load the saved map', timed(() => loadMap(saved, 'map'))[1], 'CPU s');

const prefixes = terms.filter((_, i) => i % 250 === 0).map((term, i) => term.slice(0, 1 + (i % 8)));
const [, completionSeconds] = timed(() => prefixes.map((prefix) => complete(map, prefix, 10)));
report('complete a prefix', (1000 * completionSeconds) / prefixes.length, 'CPU ms');

function mark(name: string, one: TermMarker): void {
  const [marks, seconds] = timed(() => texts.reduce((sum, text) => sum + one.markText(text).length, 0));
  report(`${name} (${(marks / words).toFixed(2)} a word)`, words / seconds / 1e6, 'M words per CPU s');
}

mark('mark', marker);
mark('mark, loose', new TermMarker(buildMarker(terms, { loose: true })));
mark('mark, with stop words', new TermMarker(buildMarker(termsOf(texts, new Set()))));
