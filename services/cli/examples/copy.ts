import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../../../core/errors.ts';
import { fileSystemError } from '../../../formats/io/input-file.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import { counted, inform } from '../messages.ts';
import { makeFolder } from '../output.ts';

/** Writes a new file rather than a copy, since the installed one may be read-only. False if it is there already. */
async function copyIfMissing(from: string, to: string): Promise<boolean> {
  try {
    await writeFile(to, await readFile(from), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw fileSystemError(to, error);
  }
}

async function* copyFolder(from: string, to: string): AsyncGenerator<boolean> {
  await makeFolder(to);
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) yield* copyFolder(source, target);
    else yield copyIfMissing(source, target);
  }
}

export async function copyExamples(destination: string): Promise<void> {
  let kept = 0;
  for await (const isCopied of copyFolder(packagePath('examples'), destination)) if (!isCopied) kept++;
  const note = kept > 0 ? ` Kept ${counted(kept, 'file')} that it had already.` : '';
  inform(`The example files are in the folder ${destination}.${note}`);
}
