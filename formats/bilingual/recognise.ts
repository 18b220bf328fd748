import { startsWith } from '../io/input-file.ts';
import { rootElement } from '../io/text/recognise.ts';
import type { UnitReader } from './unit.ts';

function shareOfLines(head: string, mark: string): number {
  const lines = head.split('\n').filter((line) => line.trim() !== '');
  return lines.filter((line) => line.includes(mark)).length / lines.length;
}

function looksLikePo(head: string): boolean {
  const start = head.split('\n').find((line) => !/^\s*(#|$)/.test(line)) ?? '';
  return /^\s*msg(id|ctxt)\s*"/.test(start);
}

function looksLikeWordfast(head: string): boolean {
  return /^\s*("?%[^\n]*\t"?%Wordfast|%?\d{8}~\d{6}(\t[^\t\n]*){6})/i.test(head);
}

const hasRoot = (name: string) => (head: string) => rootElement(head) === name;

interface UnitFormat {
  name: string;
  /** Sees the start of a text file, decoded. */
  matches?(head: string): boolean;
  /** A binary file starts with one of these. */
  signatures?: string[];
  load(): Promise<UnitReader>;
}

/** The formats that can only be parallel text. Tables, and files of strings by key, may also hold one language. */
export const UNIT_FORMATS: UnitFormat[] = [
  { name: 'TMX', matches: hasRoot('tmx'), load: async () => (await import('./tmx.ts')).readTmx },
  { name: 'XLIFF', matches: hasRoot('xliff'), load: async () => (await import('./xliff.ts')).readXliff },
  { name: 'Qt .ts', matches: hasRoot('TS'), load: async () => (await import('./qt.ts')).readQt },
  { name: 'PO', matches: looksLikePo, load: async () => (await import('./po.ts')).readPo },
  {
    name: 'MO',
    signatures: ['\xde\x12\x04\x95', '\x95\x04\x12\xde'],
    load: async () => (await import('./mo.ts')).readMo,
  },
  {
    name: 'Trados .sdltm',
    signatures: ['SQLite format 3\0'],
    load: async () => (await import('./sdltm.ts')).readSdltm,
  },
  {
    name: 'Wordfast',
    matches: looksLikeWordfast,
    load: async () => (await import('./wordfast.ts')).readWordfast,
  },
  {
    name: 'source ||| target',
    matches: (head) => shareOfLines(head, '|||') >= 0.5,
    load: async () => (await import('./lines.ts')).readBarredLines,
  },
];

/** By the start of a file: its decoded text, or its bytes. */
function formatOf(head: string | Uint8Array): UnitFormat | undefined {
  return UNIT_FORMATS.find(({ matches, signatures }) =>
    typeof head === 'string' ? matches?.(head) : signatures?.some((signature) => startsWith(head, signature)),
  );
}

export function looksBilingual(head: string | Uint8Array): boolean {
  return formatOf(head) !== undefined;
}

export async function unitReaderFor(head: string | Uint8Array): Promise<UnitReader | undefined> {
  return formatOf(head)?.load();
}

export function looksTabbed(head: string): boolean {
  return shareOfLines(head.replace(/^\t+/gm, ''), '\t') >= 0.5;
}
