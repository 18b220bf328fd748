import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { jsonRecords } from '../io/text/json.ts';
import { preview } from '../preview.ts';
import { stringFormatOf } from '../strings/recognise.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { recordPassages } from './records.ts';
import { chooseTextField, isTextName } from './text-field.ts';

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
  { first, all }: { first: unknown[]; all: AsyncIterable<unknown> },
  { column, language, warn }: ReadOptions,
): AsyncGenerator<string> {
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

/** Whether one field, such as an article's `body`, holds most of a record's text. */
function hasMainText(record: unknown): boolean {
  const strings = [...stringsOf(record)];
  const size = strings.reduce((sum, [, text]) => sum + text.length, 0);
  return strings.some(
    ([path, text]) => isTextName(path.slice(path.lastIndexOf('.') + 1)) && 3 * text.length >= size,
  );
}

/** The text field of records in JSON or JSON Lines, or every string of a program's interface. */
export async function* readJson(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  const records = await preview(jsonRecords(file, options), PREVIEW_RECORDS);
  const isByKey =
    records.first.length === 1 && options.column === undefined && !hasMainText(records.first[0]);
  if (isByKey && stringFormatOf(await readTextHead(file, options), file.name))
    yield* (await import('./strings.ts')).readStringsDocument(file, options);
  else yield* recordPassages(texts(file, records, options));
}
