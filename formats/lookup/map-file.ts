import { createHash } from 'node:crypto';
import { Packr } from 'msgpackr';
import { InputError } from '../../core/errors.ts';
import { PatriciaMap, PatriciaMultimap } from '../../core/lookup/patricia-map.ts';
import { startsWith } from '../io/input-file.ts';

export type SavedMap<Value> = PatriciaMap<Value> | PatriciaMultimap<Value>;

/** The signature, a version byte, the SHA-256 of the rest, and the map's arrays and values as MessagePack. */
export const MAP_SIGNATURE = 'termloom map\0';
const VERSION = 1;
const HASH_START = MAP_SIGNATURE.length + 1;
const BODY_START = HASH_START + 32;

const packer = new Packr({ moreTypes: true, mapsAsObjects: false });

function hashOf(bytes: Uint8Array): Buffer {
  return createHash('sha256').update(bytes).digest();
}

/** The values must be plain data. */
export function saveMap<Value>(map: SavedMap<Value>): Uint8Array {
  const body = packer.pack(map.toData());
  return Buffer.concat([Buffer.from(MAP_SIGNATURE), Buffer.of(VERSION), hashOf(body), body]);
}

/** A map or a multimap, whichever was saved. `name` is for messages. */
export function loadMap<Value>(bytes: Uint8Array, name: string): SavedMap<Value> {
  const refusal = (reason: string): InputError => new InputError(reason, { file: name });
  if (!startsWith(bytes, MAP_SIGNATURE)) throw refusal('is not a map that termloom saved');
  if (bytes[MAP_SIGNATURE.length] > VERSION) throw refusal('was saved by a newer termloom');
  const body = bytes.subarray(BODY_START);
  if (!hashOf(body).equals(bytes.subarray(HASH_START, BODY_START)))
    throw refusal('is damaged; save it again');
  const data = packer.unpack(body);
  return 'newest' in data ? new PatriciaMultimap(data) : new PatriciaMap(data);
}
