// Bundles the code into dist/, split so that a command loads only what it uses.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import buildKernels from './build-kernels.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** What is started by its path, which stays the same under `dist/`. */
const PROGRAMS = [
  'services/cli/main',
  'services/cli/dictionaries/nat-ptd',
  'workers/runners/local/task-loop',
  'workers/runners/queue/sandbox/processor',
];
const LIBRARY = Object.values<string>(manifest.exports).flatMap(
  (path) => /dist\/(.*)\.js/.exec(path)?.[1] ?? [],
);

rmSync('dist/chunks', { recursive: true, force: true });

buildKernels();
await build({
  input: Object.fromEntries([...PROGRAMS, ...LIBRARY].map((name) => [name, `${name}.ts`])),
  platform: 'node',
  // `dependencies` are installed beside the package. Any other library that the code imports is bundled.
  external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
  transform: { target: 'node20.19' },
  // Nothing is minified, so stack traces and profiles keep their names.
  output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', comments: false },
});
