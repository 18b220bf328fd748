import { type SentencePair, textsOf } from '../../core/memories/pair.ts';
import { packageManifest } from '../io/package-path.ts';
import { escapeAttribute, escapeXml } from '../io/xml/escape.ts';
import type { Row } from './cells.ts';
import { type Chunks, EXPORT_FORMATS, ROW_FORMATS } from './formats.ts';
import { gather } from './gather.ts';
import { exportRows } from './rows.ts';

export const MEMORY_FORMATS = [...ROW_FORMATS, 'tmx'] as const;

export type MemoryFormat = (typeof MEMORY_FORMATS)[number];

export function describeMemoryFormat(format: MemoryFormat): { mediaType: string; ending: string } {
  if (format !== 'tmx') return EXPORT_FORMATS[format];
  return { mediaType: 'application/x-tmx+xml; charset=utf-8', ending: 'tmx' };
}

const COLUMNS = ['source', 'target', 'confidence', 'status', 'source document', 'target document'];
/** What fits on a terminal. */
const TABLE_COLUMNS = ['confidence', 'source', 'target'];

type Pairs = AsyncIterable<SentencePair>;

interface Languages {
  source: string;
  target: string;
}

async function* rowsOf(pairs: Pairs): AsyncGenerator<Row> {
  for await (const pair of pairs) {
    const values = [...textsOf(pair), pair.confidence, pair.verdict, ...pair.documents];
    yield Object.fromEntries(COLUMNS.map((column, i) => [column, values[i]]));
  }
}

/** TMX 1.4b. It holds no date, so that the same documents give the same bytes. */
async function* tmx(pairs: Pairs, { source, target }: Languages): AsyncGenerator<string> {
  const tags = [source, target].map(escapeAttribute);
  const property = (type: string, value: string): string =>
    `      <prop type="x-${type}">${escapeXml(value)}</prop>\n`;
  yield `<?xml version="1.0" encoding="UTF-8"?>
<tmx version="1.4">
  <header creationtool="termloom" creationtoolversion="${packageManifest().version}" o-tmf="termloom alignment" datatype="plaintext" segtype="sentence" adminlang="en" srclang="${tags[0]}"/>
  <body>\n`;
  for await (const pair of pairs) {
    yield '    <tu>\n';
    yield property('confidence', String(pair.confidence));
    yield property('document', pair.documents[0]);
    if (pair.verdict) yield property('status', pair.verdict);
    for (const [side, text] of textsOf(pair).entries())
      yield `      <tuv xml:lang="${tags[side]}"><seg>${escapeXml(text)}</seg></tuv>\n`;
    yield '    </tu>\n';
  }
  yield '  </body>\n</tmx>\n';
}

export function exportMemory(format: MemoryFormat, pairs: Pairs, languages: Languages): Chunks {
  if (format === 'tmx') return gather(tmx(pairs, languages));
  return exportRows(format, format === 'table' ? TABLE_COLUMNS : COLUMNS, rowsOf(pairs));
}
