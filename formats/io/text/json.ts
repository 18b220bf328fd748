import { InputError } from '../../../core/errors.ts';
import type { InputFile } from '../input-file.ts';
import { type DecodeOptions, readLines, readText, readTextHead } from './decode.ts';
import { JSON_ASIDE, looksLikeJsonLines } from './recognise.ts';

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
