import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/command.ts';

function check(files) {
  const args = [resolve('node_modules/tsx/dist/cli.mjs'), resolve('scripts/cycles.ts'), 'src'];
  return spawnSync(process.execPath, args, { cwd: scratchFolder(files), encoding: 'utf8' });
}

test('imports that run one way pass, also into and out of a subfolder', () => {
  const { status, stderr } = check({
    'src/top.ts': "import './inner/middle.ts';\nimport './bottom.ts';",
    'src/inner/middle.ts': "import '../bottom.ts';",
    'src/bottom.ts': "// It must not import from './top.ts'.",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('each cycle is named, between files or folders, whatever the kind of import', () => {
  const { status, stderr } = check({
    'src/files/a.ts': "import type {\n  B,\n} from './b.ts';",
    'src/files/b.ts': "const { a } = await import(\n  './c.tsx'\n);",
    'src/files/c.tsx': "export * from './a.ts';",
    'src/left/one.ts': "import { two } from '../right/two.ts';",
    'src/right/three.ts': "import '../left/four.ts';",
    'src/mixed/top.ts': "import './inner/low.ts';",
    'src/mixed/inner/high.ts': "import '../top.ts';",
  });
  expect(status).toBe(1);
  expect(stderr.match(/(?<=through )\S+(?=:)/g)).toEqual(['src/files/a.ts', 'src/left', 'src/mixed/inner']);
  expect(stderr).toContain('src/right/three.ts imports src/left/four.ts');
});
