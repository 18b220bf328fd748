// Checks that, among the children of any folder, files and subfolders alike, imports form no cycle.
// Type imports and dynamic imports count. Usage: cycles.ts FOLDER…
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** For each file or folder, the siblings that it imports, each with one import to show for it. */
type Graph = Map<string, Map<string, string>>;

// TypeScript 7 has no stable API to ask. Biome writes every import in one of these three ways.
const IMPORT = /(?:^(?:import|export|\})[^'"`\n]*\bfrom |^import |\bimport\(\s*)'(\.{1,2}\/[^']+)'/gm;

function sourceFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => posix.join(folder, path.replaceAll('\\', '/')))
    .sort();
}

/** The two children of the paths' nearest common folder that hold them. */
function siblingsHolding(from: string, to: string): [string, string] {
  const [ours, theirs] = [from.split('/'), to.split('/')];
  const depth = ours.findIndex((name, i) => name !== theirs[i]) + 1 || ours.length;
  return [ours.slice(0, depth).join('/'), theirs.slice(0, depth).join('/')];
}

function importGraph(files: string[]): Graph {
  const graph: Graph = new Map();
  for (const file of files) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      const imported = posix.join(posix.dirname(file), specifier);
      const [from, to] = siblingsHolding(file, imported);
      graph.set(from, (graph.get(from) ?? new Map()).set(to, `${file} imports ${imported}`));
    }
  }
  return graph;
}

/** The imports that lead from `start` back to it by the shortest way, if any does. */
function cycleThrough(graph: Graph, start: string): string[] | undefined {
  const ways = new Map<string, string[]>([[start, []]]);
  for (const [node, way] of ways) {
    for (const [next, evidence] of graph.get(node) ?? []) {
      if (next === start) return [...way, evidence];
      if (!ways.has(next)) ways.set(next, [...way, evidence]);
    }
  }
  return undefined;
}

const graph = importGraph(process.argv.slice(2).flatMap(sourceFiles));
const reported = new Set<string>();
for (const node of graph.keys()) {
  const cycle = cycleThrough(graph, node);
  if (!cycle || cycle.every((evidence) => reported.has(evidence))) continue;
  for (const evidence of cycle) reported.add(evidence);
  console.error(`A cycle runs through ${node}:\n  ${cycle.join('\n  ')}`);
  process.exitCode = 1;
}
