import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/io/package-path.ts';
import { scratchFolder } from '../support/command.ts';

// This follows the Dockerfile's steps in plain folders, from a copy of what is installed and built already.
test('the files of the image hold the licences, and tag Japanese', () => {
  const [building, running] = readFileSync(packagePath('Dockerfile'), 'utf8')
    .split(/^FROM .*$/m)
    .slice(1);
  const [build, image] = [scratchFolder(), scratchFolder()];
  const copies = [...running.matchAll(/^COPY --from=build (.+) (\S+)$/gm)].flatMap(([, sources, to]) =>
    sources.split(' ').map((source) => [basename(source), to === './' ? basename(source) : to]),
  );
  const names = ['package-lock.json', '.npmrc', ...copies.map(([name]) => name)];
  execFileSync('cp', ['-R', ...names.map((name) => packagePath(name)), build]);
  const steps = /^RUN npm run build \\\n\s*&&((?:.*\\\n)*.*)/m.exec(building)[1];
  const env = {
    ...process.env,
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_loglevel: 'error',
  };
  execFileSync('sh', ['-c', steps], { cwd: build, env });
  for (const [from, to] of copies) renameSync(join(build, from), join(image, to));

  const notices = readFileSync(join(image, 'NOTICES.md'), 'utf8');
  const linked = [...notices.matchAll(/\]\((?!http)([^)#]+)/g)].map(([, path]) => path);
  expect(linked).toContain('LICENSE');
  expect(linked.filter((path) => !existsSync(join(image, path)))).toEqual([]);
  expect(existsSync(join(image, 'node_modules', 'vitest'))).toBe(false);
  const text = join(scratchFolder({ 'a.txt': '弁を開けた。' }), 'a.txt');
  const args = [join(image, 'bin', 'termloom.js'), 'tag', text, '--lang', 'ja'];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).toContain('\t開ける\tVERB');
});
