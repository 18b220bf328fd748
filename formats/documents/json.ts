import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { type DecodeOptions, readLines, readText, readTextHead } from '../io/text/decode.ts';
import { preview } from '../preview.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { JSON_ASIDE, looksLikeJsonLines } from './recognise.ts';
import { recordPassages } from './records.ts';
import { chooseTextField } from './text-field.ts';

const PREVIEW_RECORDS = 50;
const DEEPEST_FIELD = 8;

/** A record's strings by their path, such as `translation.en`. The items of a list share its path. */
function stringsOf(
  value: unknown,
  path: string[] = [],
  found = new Map<string, string>(),
): Map<string, string> {
  if (typeof value === 'string') {
    const name = path.filter(Boolean).join('.');
    found.set(name, found.has(name) ? `${found.get(name)}\n\n${value}` : value);
  } else if (typeof value === 'object' && value !== null && path.length < DEEPEST_FIELD) {
    for (const [key, inner] of Object.entries(value))
      stringsOf(inner, [...path, Array.isArray(value) ? '' : key], found);
  }
  return found;
}

async function* texts(
  file: InputFile,
  records: AsyncIterable<unknown>,
  { column, language, warn }: ReadOptions,
): AsyncGenerator<string> {
  const { first, all } = await preview(records, PREVIEW_RECORDS);
  const samples = first.map((record) => stringsOf(record));
  const fields = [...new Set(samples.flatMap((sample) => [...sample.keys()]))].slice(0, 1000).map((path) => ({
    path,
    name: path.slice(path.lastIndexOf('.') + 1),
    samples: samples.flatMap((sample) => sample.get(path) ?? []),
  }));
  const chosen =
    column === undefined
      ? await chooseTextField(fields, language, warn)
      : (fields.find(({ path }) => path === column) ??
        fields.find(({ name }) => name.toLowerCase() === column.toLowerCase()));
  const path = fields.find((field) => field === chosen)?.path;
  if (path === undefined && column !== undefined) {
    const known = fields
      .slice(0, 20)
      .map((field) => `"${field.path}"`)
      .join(', ');
    throw new InputError(`has no field "${column}"; give --column one of ${known}`, { file: file.name });
  }
  let missing = 0;
  for await (const record of all) {
    const text = stringsOf(record).get(path ?? '');
    if (text === undefined) missing++;
    else yield text;
  }
  if (missing > 0 && path !== undefined) warn(`records without "${path}" were passed over: ${missing}`);
}

async function* lineValues(file: InputFile, options: DecodeOptions): AsyncGenerator<unknown> {
  let number = 0;
  let broken = 0;
  let firstBroken = 0;
  for await (const line of readLines(file, options)) {
    number++;
    let record: unknown;
    try {
      record = line.trim() && !JSON_ASIDE.test(line) ? JSON.parse(line) : undefined;
    } catch {
      broken++;
      firstBroken ||= number;
    }
    if (record !== undefined) yield record;
  }
  if (broken > 0)
    options.warn?.(`lines that are not JSON were passed over: ${broken}, the first at line ${firstBroken}`);
}

async function wholeValue(file: InputFile, options: DecodeOptions): Promise<unknown> {
  const text = await readText(file, options);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError('is not valid JSON', { file: file.name }, { cause });
  }
}

/** The items of a list, which may be wrapped as in `{"documents": […]}`; or else the one record. */
function recordsIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  const members = Object.values(value ?? {});
  const lists = members.filter((member) => Array.isArray(member) && typeof member[0] === 'object');
  const hasOwnText = members.some((member) => typeof member === 'string' && member.includes(' '));
  return lists.length === 1 && !hasOwnText ? lists[0] : [value];
}

/** The records of JSON Lines, streamed, or of one JSON value. */
export async function* jsonRecords(file: InputFile, options: DecodeOptions): AsyncGenerator<unknown> {
  if (!looksLikeJsonLines(await readTextHead(file, options)))
    return yield* recordsIn(await wholeValue(file, options));
  for await (const value of lineValues(file, options)) yield* recordsIn(value);
}

/** The text field of JSON or JSON Lines. */
export function readJson(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return recordPassages(texts(file, jsonRecords(file, options), options));
}
