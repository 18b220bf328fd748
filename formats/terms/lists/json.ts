import { InputError } from '../../../core/errors.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import { jsonRecords } from '../../io/text/json.ts';

/** Named fields of each record in JSON or JSON Lines. A record that is a string stands for a lone field. */
export async function* readJsonFields(
  file: InputFile,
  names: string[],
  options: DecodeOptions,
): AsyncGenerator<string[]> {
  for await (const record of jsonRecords(file, options)) {
    const fields = new Map(
      Object.entries(typeof record === 'string' ? { [names[0]]: record } : (record ?? {})),
    );
    yield names.map((name) => {
      const value = fields.get(name);
      if (typeof value !== 'string')
        throw new InputError(`has a record with no "${name}"`, { file: file.name });
      return normaliseLine(value);
    });
  }
}
