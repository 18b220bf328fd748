import { packagePath } from '../../formats/io/package-path.ts';

/** A path in the reference data, which only conformance tests read. */
export function sharedData(...parts) {
  return packagePath('..', 'shared', 'data', ...parts);
}
