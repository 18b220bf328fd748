import { decodeXML } from 'entities';
import type { Database } from 'node-sqlite3-wasm';
import { CODE_MARK } from '../../core/alignment/segment.ts';
import { InputError } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import type { InputFile } from '../io/input-file.ts';
import { readDatabase, rowsOf } from '../io/sqlite.ts';
import type { Unit, Variant } from './unit.ts';

/** .NET writes these segments, always in one way, and a parser for each would take ten times as long. */
const TEXT_OR_CODE =
  /<Value(?: [^>]*)?>([^<]*)<\/Value>|<Type>(?:Standalone|TextPlaceholder|LockedContent)<\/Type>/g;

function variantOf(segment: unknown, memoryLanguage: unknown): Variant {
  const xml = String(segment ?? '');
  const elements = xml.split('</Elements>', 1)[0];
  const pieces = Array.from(elements.matchAll(TEXT_OR_CODE), ([, text]) =>
    text === undefined ? CODE_MARK : decodeXML(text),
  );
  const language = /<CultureName>([\w-]+)</.exec(xml)?.[1] ?? memoryLanguage;
  return { language: typeof language === 'string' ? language : undefined, text: pieces.join('') };
}

function* unitsOf(database: Database, tables: Set<string>, file: string): Generator<Unit> {
  if (tables.has('mtconcepts'))
    throw new InputError(
      'is a MultiTerm termbase, not a translation memory; give it to --terms or "termbase import"',
      { file },
    );
  if (!tables.has('translation_units'))
    throw new InputError('is an SQLite file, but not a Trados memory', { file });
  const memory = tables.has('translation_memories')
    ? database.get('select * from translation_memories')
    : null;
  const query = `select id, cast(source_segment as text) as source, cast(target_segment as text) as target
    from translation_units order by id`;
  for (const { id, source, target } of rowsOf(database, query)) {
    const variants = [variantOf(source, memory?.source_language), variantOf(target, memory?.target_language)];
    yield { id: String(id), variants };
  }
}

/** Trados's own translation memory, which is an SQLite database. */
export function readSdltm(file: InputFile): AsyncGenerator<Unit> {
  return readDatabase(decompressed(file), 'a Trados memory', (database, tables) =>
    unitsOf(database, tables, file.name),
  );
}
