import { execFileSync } from 'node:child_process';
import { readdirSync, readlinkSync } from 'node:fs';

function processTable() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export function childrenOf(pid) {
  return processTable().flatMap((each) => (each.parent === pid ? [each.pid] : []));
}

export function stillAlive(pids) {
  return processTable().flatMap(({ pid }) => (pids.includes(pid) ? [pid] : []));
}

/** Processes that have ended meanwhile are passed over. */
export function signalAll(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

/** The processes that work in `folder` or below it, wherever their parents have gone. Linux only. */
export function processesIn(folder) {
  const folderOf = (pid) => {
    try {
      return `${readlinkSync(`/proc/${pid}/cwd`)}/`;
    } catch {
      return '';
    }
  };
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.filter((pid) => folderOf(pid).startsWith(`${folder}/`)).map(Number);
}
