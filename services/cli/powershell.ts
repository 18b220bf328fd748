import { isAscii } from 'node:buffer';
import { fstatSync } from 'node:fs';
import { warn } from './messages.ts';

type Chunk = string | Uint8Array;

/** PowerShell puts the user's own modules on this path, and connects even `>` through a pipe. cmd does neither. */
function isPipedByPowerShell(): boolean {
  const { PSModulePath = '' } = process.env;
  if (process.platform !== 'win32' || !/\\Documents\\(Windows)?PowerShell\\/i.test(PSModulePath))
    return false;
  return process.stderr.isTTY === true && !process.stdout.isTTY && !fstatSync(1).isFile();
}

/** PowerShell decodes what a program prints in the console's code page, which spoils UTF-8 and workbooks unseen. */
export async function* watchedForPowerShell(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
): AsyncGenerator<Chunk> {
  let isAtRisk = isPipedByPowerShell();
  for await (const chunk of chunks) {
    if (isAtRisk && !isAscii(Buffer.from(chunk))) {
      warn('PowerShell may garble accented letters that pass through > or |; --out FILE keeps them');
      isAtRisk = false;
    }
    yield chunk;
  }
}
