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

/** The formats that can only be parallel text. Each test sees the start of a file's decoded text. */
const FORMATS: { matches(head: string): boolean; load(): Promise<UnitReader> }[] = [
  { matches: (head) => rootElement(head) === 'tmx', load: async () => (await import('./tmx.ts')).readTmx },
  {
    matches: (head) => rootElement(head) === 'xliff',
    load: async () => (await import('./xliff.ts')).readXliff,
  },
  { matches: looksLikePo, load: async () => (await import('./po.ts')).readPo },
  {
    matches: (head) => shareOfLines(head, '|||') >= 0.5,
    load: async () => (await import('./lines.ts')).readBarredLines,
  },
];

export function looksBilingual(head: string): boolean {
  return FORMATS.some((format) => format.matches(head));
}

export async function unitReaderFor(head: string): Promise<UnitReader | undefined> {
  return FORMATS.find((format) => format.matches(head))?.load();
}

export function looksTabbed(head: string): boolean {
  return shareOfLines(head.replace(/^\t+/gm, ''), '\t') >= 0.5;
}
