import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { packagePath } from '../../formats/io/package-path.ts';

/** The build writes it: the checksum of each file that the package ships, by its path there. */
export const CHECKSUMS_PATH = packagePath('dist', 'checksums.json');

export function checksumOf(name: string): number {
  return crc32(readFileSync(packagePath(name)));
}
