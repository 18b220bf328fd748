import { gunzipSync } from 'node:zlib';
import { Packr } from 'msgpackr';
import { InputError } from '../../../core/errors.ts';
import type { PackedTable } from '../../../core/tagging/hash-index.ts';
import type { Supplement, TaggerModel } from '../../../core/tagging/model.ts';
import { UPOS_TAGS } from '../../../core/text/token.ts';
import { gzipped } from '../../io/archives/compress.ts';

// A model file is a line "termloom-tagger VERSION", then the model as gzipped MessagePack.
const MAGIC = 'termloom-tagger';
/** The second may also have a dictionary, inflection, a ranking of lemmas or a supplement. */
const VERSIONS = [1, 2];
const HEADER = new RegExp(`^${MAGIC} (\\d+)\n`);
const MAX_UNPACKED_BYTES = 256 << 20;

const packr = new Packr({ moreTypes: true, useRecords: false });

export function encodeModel(model: TaggerModel): Buffer {
  const version = model.lemmaRanking || model.hasSupplement ? 2 : 1;
  return Buffer.concat([Buffer.from(`${MAGIC} ${version}\n`), gzipped(packr.pack(model), { level: 9 })]);
}

export function decodeModel(bytes: Uint8Array, file: string): TaggerModel {
  const header = HEADER.exec(Buffer.from(bytes.subarray(0, 32)).toString('latin1'));
  if (!header) throw new InputError('not a tagger model; make one with "termloom tagger train"', { file });
  if (!VERSIONS.includes(Number(header[1]))) {
    const reason = `the model has format ${header[1]} and this termloom reads formats ${VERSIONS.join(' and ')}; train it again`;
    throw new InputError(reason, { file });
  }
  let cause: unknown;
  try {
    const options = { maxOutputLength: MAX_UNPACKED_BYTES, chunkSize: Math.max(2 * bytes.length, 1 << 16) };
    const model: TaggerModel = packr.unpack(gunzipSync(bytes.subarray(header[0].length), options));
    if (isConsistent(model)) return model;
  } catch (error) {
    cause = error;
  }
  throw new InputError('the tagger model is damaged or cut short', { file }, { cause });
}

/** Only shipped models have a supplement, so it needs no header and no checks. */
export function encodeSupplement(supplement: Supplement): Buffer {
  return gzipped(packr.pack(supplement), { level: 9 });
}

export function decodeSupplement(bytes: Uint8Array): Supplement {
  return packr.unpack(gunzipSync(bytes, { chunkSize: 2 * bytes.length }));
}

function isConsistent(model: TaggerModel): boolean {
  const { labels, weights } = model;
  return (
    typeof model.language === 'string' &&
    labels.length > 0 &&
    labels.every(({ upos, feats }) => UPOS_TAGS.includes(upos) && /^\S*$/.test(feats)) &&
    model.transitions.length === (labels.length + 1) * labels.length &&
    weights.keys instanceof Uint32Array &&
    weights.sizes.length === weights.keys.length &&
    weights.labels.length === weights.values.length &&
    isTableOf(model.wordClasses, (name) => typeof name === 'string') &&
    isTableOf(model.certainLabels, (label) => label in labels) &&
    isTableOf(model.lemmaRules, (edit) => edit.split('\t').length === 3) &&
    (model.inflection?.bundles ?? []).every(({ label, feats }) => label in labels && /^\S*$/.test(feats)) &&
    (!model.lemmaRanking || isTableOf(model.lemmaRanking.forms, (edit) => edit.split('\t').length === 3))
  );
}

function isTableOf<Value>(table: PackedTable<Value>, isValue: (value: Value) => boolean): boolean {
  return (
    table.keys instanceof Uint32Array &&
    table.choices.length === table.keys.length &&
    table.values.every(isValue)
  );
}
