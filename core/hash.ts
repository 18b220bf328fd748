const FNV_START = 0x811c9dc5 | 0;

/** FNV-1a with a final mix. Stored partitions are addressed by it, so it must never change. */
export function hashText(text: string): number {
  return hashSlice(text, 0, text.length);
}

/** The hash of the characters `from` up to `to`. */
export function hashSlice(text: string, from: number, to: number): number {
  return mix(fed(FNV_START, text, from, to));
}

/** As a template's tag, the hash of the text that it would make, which is much cheaper than making that. */
export function hashed(
  literals: TemplateStringsArray,
  ...values: (string | number | boolean | undefined)[]
): number {
  let hash = fed(FNV_START, literals[0], 0, literals[0].length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const text = typeof value === 'string' ? value : String(value);
    hash = fed(fed(hash, text, 0, text.length), literals[i + 1], 0, literals[i + 1].length);
  }
  return mix(hash) | 0;
}

function fed(start: number, text: string, from: number, to: number): number {
  let hash = start;
  for (let i = from; i < to; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

export function hashPair(first: number, second: number): number {
  return mix(Math.imul(first, 0x9e3779b1) ^ second);
}

function mix(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
