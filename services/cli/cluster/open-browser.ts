import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { win32 } from 'node:path';

/** The programs to try in turn, each with its arguments. None is a shell, so the address is never read as code. */
export function openersFor(url: string, platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[][] {
  if (platform === 'darwin') return [['/usr/bin/open', url]];
  // By its whole path, since Windows would look for it in the working folder first.
  const rundll = win32.join(env.SystemRoot ?? 'C:\\Windows', 'System32', 'rundll32.exe');
  if (platform === 'win32') return [[rundll, 'url.dll,FileProtocolHandler', url]];
  return [...(env.WSL_DISTRO_NAME ? ['wslview'] : []), 'xdg-open'].map((program) => [program, url]);
}

/** False if no program took the address. One that is the browser itself may answer only when it is closed. */
export async function openBrowser(address: string): Promise<boolean> {
  for (const [program, ...args] of openersFor(new URL(address).href, process.platform, process.env)) {
    // Not out of sight, which would hide the browser's window too. Detached, so that the Ctrl-C which stops the server leaves the browser open.
    const opener = spawn(program, args, { stdio: 'ignore', detached: true });
    opener.unref();
    const [status] = await once(opener, 'exit').catch(() => []);
    if (status === 0) return true;
  }
  return false;
}
