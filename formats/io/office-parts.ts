import { posix } from 'node:path';
import { InputError } from '../../core/errors.ts';
import type { Zip } from './archives/zip.ts';
import type { InputFile } from './input-file.ts';
import { readElements, type XmlElement } from './xml/elements.ts';

export function requiredPart(zip: Zip, path: string): InputFile {
  const part = zip.members.get(path);
  if (!part) throw new InputError(`is damaged: it has no ${path}`, { file: zip.name });
  return part;
}

/** The parts that an Office Open XML part refers to, by the id of each relationship. */
export async function relatedParts(zip: Zip, path: string): Promise<Map<string, string>> {
  const folder = posix.dirname(path);
  const list = zip.members.get(`${folder}/_rels/${posix.basename(path)}.rels`);
  const parts = new Map<string, string>();
  for await (const { attributes } of list ? readElements(list, (name) => name === 'Relationship') : []) {
    parts.set(attributes.Id ?? '', posix.resolve('/', folder, attributes.Target ?? '').slice(1));
  }
  return parts;
}

/** An element's `r:id`, under whatever prefix. */
export function relationshipId({ attributes }: XmlElement): string {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1] ?? '';
}
