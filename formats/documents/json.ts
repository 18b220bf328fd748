import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { jsonRecords } from '../io/text/json.ts';
import { preview } from '../preview.ts';
import type { Passage, ReadOptions } from './passage.ts';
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

/** The text field of JSON or JSON Lines. */
export function readJson(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return recordPassages(texts(file, jsonRecords(file, options), options));
}
