// Bundles the code into dist/, split so that a command loads only what it uses.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { build, type OutputChunk } from 'rolldown';
import { portablePath } from '../core/system/paths.ts';
import { isClutter } from '../formats/io/archives/clutter.ts';
import { CHECKSUMS_PATH, checksumOf } from '../services/doctor/checksums.ts';
import buildKernels from './build-kernels.ts';
import { licencesOf } from './bundle/licences.ts';
import { keepByteOrderMarks, loadOnFirstCall, parseStopWordsOnUse } from './bundle/plugins.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** What is started by its path, as dist/NAME.cjs. */
const PROGRAMS = {
  termloom: 'services/cli/main.ts',
  'nat-ptd': 'services/cli/dictionaries/nat-ptd.ts',
  'task-loop': 'workers/runners/local/task-loop.ts',
  sandbox: 'workers/runners/queue/sandbox/processor.ts',
};
const LIBRARY = Object.values<string>(manifest.exports).flatMap(
  (path) => /dist\/(library\/.*)\.js/.exec(path)?.[1] ?? [],
);

/** `dependencies` hold data or WebAssembly, or are loaded by name. Any other library is bundled. */
const INSTALLED = Object.keys(manifest.dependencies);
/** What bundled libraries ask for only on paths that we never take. */
const UNUSED = ['pg-native', '@valkey/valkey-glide'];
const BOARD = 'node_modules/@bull-board/ui';

/** A bundled library may need another version of an installed one, and so gets its own copy. */
function isExternal(id: string, importer = ''): boolean {
  const names = relative('.', importer).startsWith('node_modules') ? UNUSED : INSTALLED;
  return names.some((name) => id === name || id.startsWith(`${name}/`));
}

/** The package's entry points are ES modules, with these names and no others. */
function writeModule({ name, exports }: OutputChunk): void {
  const source = `import bundle from './${basename(name)}.cjs';\nexport const { ${exports.join(', ')} } = bundle;\n`;
  writeFileSync(`dist/${name}.js`, source);
}

buildKernels();
for (const folder of ['dist/chunks', 'dist/board']) rmSync(folder, { recursive: true, force: true });
const { output } = await build({
  input: { ...PROGRAMS, ...Object.fromEntries(LIBRARY.map((name) => [name, `${name}.ts`])) },
  platform: 'node',
  external: isExternal,
  resolve: {
    alias: {
      '@asciidoctor/core': resolve('node_modules/@asciidoctor/core/build/node/index.cjs'),
      bullmq$: resolve('node_modules/bullmq/dist/esm/index.js'),
      msgpackr: resolve('node_modules/msgpackr/index.js'),
    },
  },
  plugins: [keepByteOrderMarks, loadOnFirstCall, parseStopWordsOnUse],
  transform: { target: 'node20.19' },
  checks: { eval: false, pluginTimings: false, ineffectiveDynamicImport: false },
  onwarn(warning, show) {
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    show(warning);
  },
  output: {
    dir: 'dist',
    // Node loads CommonJS in about half the time that it takes over ES modules.
    format: 'cjs',
    strict: true,
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[name]-[hash].cjs',
    // Stack traces and profiles keep their names.
    minify: false,
    comments: false,
  },
});

const chunks = output.filter((file) => file.type === 'chunk');
for (const chunk of chunks) if (chunk.isEntry && LIBRARY.includes(chunk.name)) writeModule(chunk);
cpSync(`${BOARD}/dist`, 'dist/board/dist', { recursive: true });
const bundled = [
  ...chunks.flatMap(({ moduleIds }) => moduleIds),
  `${BOARD}/dist`,
  'node_modules/preact/dist',
];
writeFileSync('dist/LICENCES.txt', licencesOf(bundled));

// What `termloom doctor` checks an installation against.
const data = ['models', 'migrations'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !isClutter(entry.name))
    .map((entry) => portablePath(join(entry.parentPath, entry.name))),
);
const shipped = [...chunks.map(({ fileName }) => `dist/${fileName}`), ...data].sort();
writeFileSync(
  CHECKSUMS_PATH,
  JSON.stringify(Object.fromEntries(shipped.map((name) => [name, checksumOf(name)]))),
);
