// An offer as YAML. Neighbours that are alike share a line, as in `options.{minWords,maxWords}`.
import { Document, isMap, parse, visit } from 'yaml';
import type { Field, Offer } from './offer.ts';

type Fields = Record<string, Field>;

function mapFields(offer: Offer, change: (fields: Fields) => Fields): Offer {
  return Object.fromEntries(
    Object.entries(offer).map(([name, feature]) => [
      name,
      Object.fromEntries(Object.entries(feature).map(([direction, fields]) => [direction, change(fields)])),
    ]),
  );
}

function folded(fields: Fields): Fields {
  const groups = new Map<string, { start: string; names: string[]; end: string; field: Field }>();
  for (const [path, field] of Object.entries(fields)) {
    const [, start = path, name = '', end = ''] = /^(.*\.|--?|query )([\w-]+)([^.]*)$/.exec(path) ?? [];
    const key = JSON.stringify([start, end, field, !name]);
    groups.set(key, { start, names: [...(groups.get(key)?.names ?? []), name], end, field });
  }
  return Object.fromEntries(
    [...groups.values()].map(({ start, names, end, field }) => [
      start + (names.length > 1 ? `{${names}}` : names[0]) + end,
      field,
    ]),
  );
}

function unfolded(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([path, field]) => {
      const [start, names = '', end = ''] = path.split(/[{}]/);
      return names.split(',').map((name) => [start + name + end, field]);
    }),
  );
}

export function formatRecord(offer: Offer): string {
  // YAML writes a recurring object once, which is worth it for a long list of fields.
  const seen = new Map<string, Fields>();
  const shared = mapFields(offer, (fields) => {
    const key = JSON.stringify(folded(fields));
    if (!seen.has(key) || key.length < 300) seen.set(key, JSON.parse(key));
    return seen.get(key) as Fields;
  });
  const document = new Document(shared, { anchorPrefix: 'same' });
  visit(document, {
    Map(_, node, ancestors) {
      node.flow = ancestors.filter(isMap).length >= 3;
    },
  });
  document.commentBefore =
    ' Written by scripts/record-offer.ts. scripts/offer/offer.ts explains the notation.';
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

export function parseRecord(text: string): Offer {
  return mapFields(parse(text), unfolded);
}
