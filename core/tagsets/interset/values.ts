import { UsageError } from '../../errors.ts';
import { FEATURES, isEnumerated } from './features.ts';
import { currentName, currentValues } from './old-names.ts';

/** One value, or several that mean "one of these". The empty string is the value of a feature that is not set. */
export type Value = string | readonly string[];

export function isValidFeature(name: string): boolean {
  return name === 'tagset' || name === 'other' || isEnumerated(currentName(name));
}

/** A feature's values in print order, the empty one last. `tagset` and `other` have no list. */
export function knownValues(feature: string): string[] {
  if (!isValidFeature(feature)) throw new UsageError(`unknown feature "${feature}"`);
  const name = currentName(feature);
  return isEnumerated(name) ? [...FEATURES[name].values, ''] : [];
}

/** Whether a feature takes a value, or each value of a list. It never throws. */
export function isValidValue(feature: string, value: unknown): boolean {
  if (feature === 'other') return true;
  if (!isValidFeature(feature)) return false;
  const name = currentName(feature);
  const isKnown = (one: string) =>
    isEnumerated(name)
      ? FEATURES[name].values.includes(one) || currentValues(name, one) !== undefined
      : /^[a-z]+::[a-z0-9]+$/.test(one);
  return (Array.isArray(value) ? value : [value]).every(
    (item) => typeof item === 'string' && item.split('|').every((one) => one === '' || isKnown(one)),
  );
}

/** Several values as one string: sorted, with `|` between them. */
export function joinValues(value: Value): string {
  return typeof value === 'string' ? value : value.toSorted().join('|');
}

/** Lists are equal whatever their order. A list never equals a bare value. */
export function sameValues(a: Value, b: Value): boolean {
  return typeof a === typeof b && joinValues(a) === joinValues(b);
}

/** Nested data in the syntax of Perl constants, with keys sorted. */
export function structureToString(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(structureToString).join(', ')}]`;
  if (typeof data === 'object' && data !== null) {
    const entries = Object.entries(data).sort(([a], [b]) => (a < b ? -1 : 1));
    return `{${entries.map((entry) => entry.map(structureToString).join(' => ')).join(', ')}}`;
  }
  return `"${String(data ?? '').replace(/[\\"$@]/g, '\\$&')}"`;
}
