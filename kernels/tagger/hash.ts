/** As `hashPair` of core/hash.ts. */
export function hashPair(first: i32, second: i32): i32 {
  let hash = (first * <i32>0x9e3779b1) ^ second;
  hash = (hash ^ (hash >>> 16)) * <i32>0x85ebca6b;
  hash = (hash ^ (hash >>> 13)) * <i32>0xc2b2ae35;
  return hash ^ (hash >>> 16);
}
