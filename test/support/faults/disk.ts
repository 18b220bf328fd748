import { spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { atEnd } from '../clean-up.ts';
import { scratchFolder } from '../command.ts';

/**
 * A folder on a small disk of its own, in memory. Mounting takes root, or sudo with no password: without either it is
 * a plain folder, `canFill` is false, and a loud message says so.
 */
export function smallDisk(megabytes) {
  const folder = scratchFolder();
  const { uid, gid } = { uid: process.getuid?.(), gid: process.getgid?.() };
  const asRoot = (...command) => {
    const [program, ...args] = uid === 0 ? command : ['sudo', '-n', ...command];
    return spawnSync(program, args).status === 0;
  };
  const canFill = asRoot(
    'mount',
    '-t',
    'tmpfs',
    '-o',
    `size=${megabytes}m,uid=${uid},gid=${gid}`,
    'tmpfs',
    folder,
  );
  if (canFill) atEnd(() => asRoot('umount', '--lazy', folder));
  // No package can grant the right to mount, so this is no failure in CI.
  else
    process.stderr.write(
      `\n${'!'.repeat(80)}\nTESTS SKIPPED: a full disk needs the right to mount\n${'!'.repeat(80)}\n`,
    );

  const filler = join(folder, 'filler');
  return {
    folder,
    canFill,
    fill() {
      if (!canFill) throw new Error('only a disk of its own may be filled');
      const file = openSync(filler, 'a');
      const block = Buffer.alloc(1 << 20);
      try {
        for (;;) writeSync(file, block);
      } catch (error) {
        if (error.code !== 'ENOSPC') throw error;
      } finally {
        closeSync(file);
      }
    },
    free: () => rmSync(filler, { force: true }),
  };
}
