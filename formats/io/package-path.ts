import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || folder === dirname(folder);
  return isRoot ? folder : findPackageRoot(dirname(folder));
}

const root = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of something that ships with the package, whether this code runs from source or from `dist`. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

export function packageManifest(): {
  version: string;
  description: string;
  engines: { node: string };
  dependencies: Record<string, string>;
} {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
}
