// Compiles each folder of kernels/ from AssemblyScript to WebAssembly, which core imports as `#kernels/NAME`.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(import.meta.url);
const SOURCES = join(SCRIPT, '..', '..', 'kernels');
const BUILT = join(SCRIPT, '..', '..', 'dist', 'kernels');

/** Plain SIMD gives the same bits on every processor. Relaxed SIMD does not, and must stay off. */
const FLAGS = [
  ...['-O3', '--enable', 'simd', '--noAssert', '--uncheckedBehavior', 'always'],
  ...['--runtime', 'stub', '--use', 'abort=', '--initialMemory', '1'],
  // It warns that JavaScript cannot pass vectors even of functions that JavaScript never calls.
  ...['--disableWarning', '112'],
];

/** Compiling takes seconds, so a kernel is built again only when this changes. */
function fingerprintOf(name: string): string {
  const hash = createHash('sha256').update(readFileSync(SCRIPT));
  for (const file of readdirSync(join(SOURCES, name)).sort())
    hash.update(readFileSync(join(SOURCES, name, file)));
  return `// ${hash.digest('hex')}\n`;
}

/** The compiler runs as a program, since importing it would change the types of JavaScript's own functions. */
function compile(name: string): Buffer {
  const compiler = createRequire(import.meta.url).resolve('assemblyscript/bin/asc.js');
  const outFile = join(BUILT, `${name}.wasm`);
  execFileSync(process.execPath, [compiler, 'index.ts', '--outFile', outFile, ...FLAGS], {
    cwd: join(SOURCES, name),
    stdio: 'inherit',
  });
  return readFileSync(outFile);
}

export default function buildKernels(): void {
  mkdirSync(BUILT, { recursive: true });
  for (const entry of readdirSync(SOURCES, { withFileTypes: true })) {
    if (!entry.isDirectory()) continue;
    const file = join(BUILT, `${entry.name}.js`);
    const fingerprint = fingerprintOf(entry.name);
    if (existsSync(file) && readFileSync(file, 'utf8').startsWith(fingerprint)) continue;
    const base64 = compile(entry.name).toString('base64');
    writeFileSync(file, `${fingerprint}export default '${base64}';\n`);
  }
}

if (process.argv[1] === SCRIPT) buildKernels();
