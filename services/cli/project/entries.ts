import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { InputError } from '../../../core/errors.ts';
import { textFile } from '../files/flag-files.ts';
import { statusOf } from '../files/protected-files.ts';

const MOST_BYTES = 100_000;

/** A key as it is written. Its values are text, as a flag's are: `lang: no` is Norwegian. */
export interface Entry {
  file: string;
  line: number;
  /** The command that it stands under, with that heading's line. */
  section?: { name: string; line: number };
  key: string;
  texts: string[];
}

export function refuse({ file, line }: Pick<Entry, 'file' | 'line'>, reason: string): never {
  throw new InputError(reason, { file, line });
}

export async function readEntries(file: string): Promise<Entry[]> {
  if ((statusOf(file)?.size ?? 0) > MOST_BYTES)
    throw new InputError('is too large for a project file', { file });
  const lineCounter = new LineCounter();
  // Lines that were pasted from a page or a mail have no-break spaces for their indents, and after their colons.
  const text = (await textFile(file)).text.replace(/^[ \u00a0-]+|:\u00a0/gm, (gap) =>
    gap.replaceAll('\u00a0', ' '),
  );
  const { contents, errors } = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const at = (offset = 0) => ({ file, line: lineCounter.linePos(offset).line });
  const placeOf = (node: unknown) => at(isNode(node) ? node.range?.[0] : 0);

  function entriesOf(map: YAMLMap, section?: Entry['section']): Entry[] {
    return map.items.flatMap(({ key: keyNode, value }): Entry[] => {
      const place = placeOf(keyNode);
      const key = isScalar(keyNode) ? String(keyNode.value) : refuse(place, 'a key must be a name');
      if (isMap(value))
        return entriesOf(value, { name: section ? `${section.name} ${key}` : key, line: place.line });
      const texts = (isSeq(value) ? value.items : [value]).map((item) =>
        item === null || isScalar(item)
          ? String(item?.value ?? '')
          : refuse(
              place,
              `${key} takes a value or a list of values; put one that begins with * or [ in quotes`,
            ),
      );
      return [{ ...place, section, key, texts }];
    });
  }

  if (errors.length > 0) refuse(at(errors[0].pos[0]), `is not valid YAML: ${errors[0].message}`);
  if (contents === null || (isScalar(contents) && !contents.value)) return [];
  return isMap(contents)
    ? entriesOf(contents)
    : refuse(placeOf(contents), 'write a key and its value on each line, as in "source: en"');
}
