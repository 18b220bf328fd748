import { isDeepStrictEqual } from 'node:util';
import { type Direction, type Feature, type Field, type Offer, typesOf } from './offer.ts';

/** The types that can stand wherever each of these is wanted. */
const NARROWER: Record<string, string[]> = {
  number: ['integer'],
  list: ['value'],
  ReadonlyArray: ['Array'],
  ReadonlyMap: ['Map'],
  ReadonlySet: ['Set'],
  Iterable: ['Array', 'ReadonlyArray', 'Set', 'ReadonlySet', 'Generator', 'IterableIterator'],
  AsyncIterable: ['AsyncGenerator'],
};

/** Two patterns are compared by which of these they match. */
const SAMPLE_TEXTS = ['a', 'A', '1', 'en', 'pt-BR', 'a b', 'a_b.c', 'é', '語', '(a)', 'a/b', 'a'.repeat(100)];

/** Every way in which `now` fails a program written for `promised`. Additions are no breach. */
export function breaches(promised: Offer, now: Offer): string[] {
  return Object.entries(promised).flatMap(([name, feature]) =>
    now[name] ? featureBreaches(feature, now[name]).map((text) => `${name}: ${text}`) : [`${name} is gone`],
  );
}

function featureBreaches(old: Feature, now: Feature): string[] {
  const changed = (['takes', 'gives'] as const).flatMap((direction) =>
    Object.entries(old[direction] ?? {}).flatMap(([path, field]) => {
      const current = now[direction]?.[path];
      if (current) return fieldBreaches(direction, field, current).map((text) => `${path} ${text}`);
      const parent = parentOf(path, old);
      const isImplied = parent !== undefined && (!fieldAt(parent, now) || isOpen(now.takes?.[parent]));
      return isImplied ? [] : [`${path} is gone`];
    }),
  );
  const demanded = Object.entries(now.takes ?? {}).filter(([path, { required }]) => {
    if (!required || old.takes?.[path]) return false;
    // What lies within a new field, or a new alternative, concerns only those who use it.
    const parent = parentOf(path, now);
    return parent === undefined || /object|function/.test(fieldAt(parent, old)?.type ?? '');
  });
  return [...changed, ...demanded.map(([path]) => `${path} is new and required`)];
}

function fieldAt(path: string, { takes, gives }: Feature): Field | undefined {
  return takes?.[path] ?? gives?.[path];
}

function parentOf(path: string, feature: Feature): string | undefined {
  return [...path.matchAll(/[.[(]/g)]
    .map(({ index }) => path.slice(0, index))
    .findLast((start) => fieldAt(start, feature));
}

function isOpen(field: Field | undefined): boolean {
  return field !== undefined && !field.type && !field.values;
}

function hasType(field: Field, type: string): boolean {
  return isOpen(field) || typesOf(field).some((own) => own === type || NARROWER[own]?.includes(type));
}

function typeOfValue(value: unknown): string {
  return Number.isInteger(value) ? 'integer' : typeof value;
}

function fieldBreaches(direction: Direction, old: Field, now: Field): string[] {
  const found = direction === 'takes' ? inputBreaches(old, now) : outputBreaches(old, now);
  const lost = old.values?.filter(
    (value) => !now.values?.includes(value) && !hasType(now, typeOfValue(value)),
  );
  if (lost?.length) found.push(`has lost ${lost.join(', ')}`);
  const change = (key: keyof Field) =>
    `had ${key} ${JSON.stringify(old[key])}, now ${JSON.stringify(now[key])}`;
  for (const key of ['default', 'short'] as const)
    if (old[key] !== undefined && !isDeepStrictEqual(old[key], now[key])) found.push(change(key));
  if (old.stated && now.stated && old.stated !== now.stated) found.push(change('stated'));
  if (old.columns?.some((column, i) => now.columns?.[i] !== column)) found.push(change('columns'));
  return found;
}

function inputBreaches(old: Field, now: Field): string[] {
  const matches = ({ pattern = '' }: Field, text: string) => new RegExp(pattern, 'u').test(text);
  const refused = [
    ...(isOpen(old) && !isOpen(now) ? ['any value'] : typesOf(old).filter((type) => !hasType(now, type))),
    ...(old.parses ?? []).filter((value) => now.parses && !now.parses.includes(value)),
    ...SAMPLE_TEXTS.filter((text) => matches(old, text) && !matches(now, text)).slice(0, 1),
  ];
  if ((now.min ?? -Infinity) > (old.min ?? -Infinity)) refused.push(`less than ${now.min}`);
  if ((now.max ?? Infinity) < (old.max ?? Infinity)) refused.push(`more than ${now.max}`);
  if (now.format && now.format !== old.format) refused.push(`what is no ${now.format}`);
  return [
    ...(refused.length > 0 ? [`no longer takes ${refused.join(', ')}`] : []),
    ...(now.required && !old.required ? ['is now required'] : []),
  ];
}

function outputBreaches(old: Field, now: Field): string[] {
  const types = isOpen(now) ? ['anything'] : [...typesOf(now), ...(now.values ?? []).map(typeOfValue)];
  const added = types.filter(
    (type) => !hasType(old, type) && !old.values?.some((value) => typeOfValue(value) === type),
  );
  return [
    ...(added.length > 0 ? [`may now be ${[...new Set(added)].join(', ')}`] : []),
    ...(old.format && old.format !== now.format ? [`is no longer a ${old.format}`] : []),
    ...(old.required && !now.required ? ['may now be missing'] : []),
  ];
}
