import { InputError } from '../../core/errors.ts';
import type { Entry } from '../../core/termbases/entry.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { fileOf, type InputFile } from '../io/input-file.ts';
import { readDatabase, rowsOf } from '../io/sqlite.ts';
import { readXmlEntries } from './tbx.ts';

/** MultiTerm stores each entry as its XML, with the names of the elements cut short. */
const ELEMENTS: Record<string, string> = {
  cG: 'conceptGrp',
  c: 'concept',
  lG: 'languageGrp',
  l: 'language',
  tG: 'termGrp',
  t: 'term',
  dG: 'descripGrp',
  d: 'descrip',
  trG: 'transacGrp',
  tr: 'transac',
  dt: 'date',
  sy: 'system',
};
const SHORT_TAG = new RegExp(`(?<=</?)(${Object.keys(ELEMENTS).join('|')})(?=[\\s/>])`, 'g');

/** A Trados termbase that is an SQLite database. */
export async function* readSdltb(file: InputFile): AsyncGenerator<Entry> {
  const stored = readDatabase(decompressed(file), 'a Trados termbase', (database, tables) => {
    if (tables.has('mtconcepts'))
      return rowsOf(database, 'select cast(text as text) as xml from mtConcepts order by rowid');
    throw new InputError('is an SQLite file, but not a Trados termbase', { file: file.name });
  });
  const concepts: string[] = [];
  for await (const { xml } of stored)
    concepts.push(
      String(xml ?? '')
        .replace(/^\s*<\?xml[^>]*>/, '')
        .replace(SHORT_TAG, (name) => ELEMENTS[name]),
    );
  yield* readXmlEntries(fileOf(file.name, `<mtf>${concepts.join('\n')}</mtf>`), {});
}
