import { isUtf8 } from 'node:buffer';
import { InputError } from '../../core/errors.ts';

const MAGIC = 'pst0';

/** The type bytes of Storable.xs that a flat hash of strings can hold. */
const TYPES = {
  longScalar: 1,
  hash: 3,
  undefined: 5,
  scalar: 10,
  sharedUndefined: 14,
  utf8: 23,
  longUtf8: 24,
  flaggedHash: 25,
};

export function isStorable(head: Uint8Array): boolean {
  return Buffer.from(head.subarray(0, MAGIC.length)).toString('latin1') === MAGIC;
}

/** The entries of a hash of strings that Perl's `store` or `nstore` wrote. Nothing else is ever rebuilt. */
export function* storableEntries(bytes: Buffer, file: string): Generator<[key: string, value: string]> {
  let at = MAGIC.length;
  const fail = (reason: string): never => {
    throw new InputError(reason, { file });
  };
  const take = (length: number): Buffer => {
    at += length;
    return at <= bytes.length ? bytes.subarray(at - length, at) : fail('the Storable file is cut short');
  };
  const byte = (): number => take(1)[0];
  // Perl leaves undecoded text, and keys that fit Latin-1, without a mark of their encoding.
  const text = (length: number): string => {
    const content = take(length);
    return content.toString(isUtf8(content) ? 'utf8' : 'latin1');
  };

  const [version, minor] = take(2);
  if (version >> 1 !== 2) fail(`has Storable format ${version >> 1}, and only 2 can be read`);
  const isNetworkOrder = (version & 1) === 1;
  const isLittleEndian = !isNetworkOrder && text(byte()).startsWith('1');
  if (!isNetworkOrder) take(minor >= 2 ? 4 : 3);
  const length = (): number => (isLittleEndian ? take(4).readUInt32LE() : take(4).readUInt32BE());
  const value = (): string => {
    const type = byte();
    if (type === TYPES.scalar || type === TYPES.utf8) return text(byte());
    if (type === TYPES.longScalar || type === TYPES.longUtf8) return text(length());
    if (type === TYPES.undefined || type === TYPES.sharedUndefined) return '';
    return fail('is not a WebIDF file: its hash holds more than strings');
  };

  const type = byte();
  const hasFlags = type === TYPES.flaggedHash;
  if (type !== TYPES.hash && !hasFlags) fail('is not a WebIDF file: it does not hold a plain hash');
  if (hasFlags) byte();
  for (let left = length(); left > 0; left--) {
    const content = value();
    if (hasFlags) byte();
    yield [text(length()), content];
  }
}
