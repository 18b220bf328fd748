import { dirname, join, relative } from 'node:path';
import { portablePath } from '../../../core/system/paths.ts';
import { statusOf } from '../files/protected-files.ts';

export const PROJECT_FILES = ['termloom.yaml', 'termloom.yml'];

/** The nearest project file in `folder` or above it, by its path from the working folder. */
export function findProjectFile(folder = process.cwd()): string | undefined {
  const path = PROJECT_FILES.map((name) => join(folder, name)).find((one) => statusOf(one)?.isFile());
  if (path !== undefined) return portablePath(relative('.', path));
  return dirname(folder) === folder ? undefined : findProjectFile(dirname(folder));
}
