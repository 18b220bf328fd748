// What a build offers to programs, in one form for commands, routes, jobs, settings and exports.

/** One value. It may be anything if it has neither `type` nor `values`. */
export interface Field {
  /** Alternatives are joined by `|`. */
  type?: string;
  /** Literal values, besides those of `type`. */
  values?: unknown[];
  /** An input that must be given, or an output that is always there. */
  required?: true;
  default?: unknown;
  /** A default that only the help or the manual states. */
  stated?: string;
  /** Bounds on a number, or on the length of a string or list. */
  min?: number;
  max?: number;
  pattern?: string;
  format?: string;
  /** The other spelling of a flag. */
  short?: string;
  /** Those of some sample values that a flag's parser lets through. */
  parses?: string[];
  /** A table's headings. More may follow them. */
  columns?: string[];
}

export type Direction = 'takes' | 'gives';

/** Fields are named by path: `.name` is a property, `[]` an item, `(1)` an argument and `()` a result. */
export type Feature = Partial<Record<Direction, Record<string, Field>>>;

export type Offer = Record<string, Feature>;

export function addField(feature: Feature, direction: Direction, path: string, field: Field): void {
  const stated = Object.entries(field).filter(([, value]) => value !== undefined);
  feature[direction] ??= {};
  feature[direction][path] = Object.fromEntries(stated);
}

export function typesOf({ type }: Field): string[] {
  return type?.split('|') ?? [];
}

export function unionOf(types: string[], values: unknown[] = []): Field {
  if (types.includes('unknown')) return {};
  return {
    type: [...new Set(types)].sort().join('|') || undefined,
    values: values.length > 0 ? [...new Set(values)] : undefined,
  };
}
