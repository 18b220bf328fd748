import { posix } from 'node:path';
import type { InputFile } from '../io/input-file.ts';
import type { DecodeOptions } from '../io/text/decode.ts';

export interface TreebankOptions extends DecodeOptions {
  /** Finds another file by its path relative to the one being read. It alone decides what may be opened. */
  sibling?(path: string): Promise<InputFile | undefined>;
  /** Leaves other layers unread, and references to them as they stand. */
  skipReferences?: boolean;
}

/** A file, with its path relative to the folder of the one that was asked for. */
export interface RelatedFile {
  file: InputFile;
  path: string;
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/**
 * The file that an `href` in the file at `from` names. Of a URL or an absolute path only the last part counts,
 * so nothing is ever fetched. Layers are often compressed or unpacked after they were written.
 */
export async function findRelated(
  href: string,
  from: string,
  { sibling }: TreebankOptions,
): Promise<RelatedFile | undefined> {
  const isRelative = !/^([a-z][a-z\d+.-]*:|[/\\])/i.test(href);
  const spellings = [href, unescaped(href)].flatMap((one) =>
    isRelative ? [one, baseName(one)] : baseName(one),
  );
  for (const spelling of new Set(spellings)) {
    const written = posix.join(posix.dirname(from), spelling);
    for (const path of [written, written.endsWith('.gz') ? written.slice(0, -3) : `${written}.gz`]) {
      const file = await sibling?.(path);
      if (file) return { file, path };
    }
  }
  return undefined;
}

function unescaped(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}
