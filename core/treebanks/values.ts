// The data model of the Prague Markup Language (Pajas and Štěpánek 2006), which FS files share.

/** An array is a list. */
export type Value = string | Fields | Value[] | Alternatives | Sequence;

/** The field that holds a container's content. */
export const CONTENT = '#content';

/** The name that text has among the elements of a sequence. */
export const TEXT = '#TEXT';

/** Two or more values, of which one is right. A single alternative is a plain value. */
export class Alternatives {
  readonly items: Value[];

  constructor(items: Value[]) {
    this.items = items;
  }
}

export interface SequenceElement {
  name: string;
  value: Value;
}

/** Named values in order, as the children of an XML element are. */
export class Sequence {
  readonly elements: SequenceElement[];

  constructor(elements: SequenceElement[] = []) {
    this.elements = elements;
  }
}

/** The members of a structure, or the attributes and content of a container. */
export class Fields extends Map<string, Value> {
  /** The value at a path such as `m/w/token`. See `valueAt`. */
  at(path: string): Value | undefined {
    return this.get(path) ?? valueAt(this, path);
  }

  /** The text at a path: the first of several, and empty where there is none. */
  text(path: string): string {
    return this.texts(path)[0] ?? '';
  }

  /** Each text of the list or alternatives at a path. */
  texts(path: string): string[] {
    return itemsOf(this.at(path)).filter((item) => typeof item === 'string');
  }

  /** Flags are the text `0` or `1`, and an absent one is 0. */
  flag(path: string): boolean {
    return this.text(path) === '1';
  }

  /** Sets the value at a path, and makes the structures on the way to it. */
  setAt(path: string, value: Value): this {
    const slash = path.indexOf('/');
    if (slash < 0 || this.has(path)) return this.set(path, value);
    const name = path.slice(0, slash);
    const [existing] = itemsOf(this.get(name));
    const inner = existing instanceof Fields ? existing : new Fields();
    if (inner !== existing) this.set(name, inner);
    inner.setAt(path.slice(slash + 1), value);
    return this;
  }

  clone(): Fields {
    return new Fields([...this].map(([name, value]) => [name, cloneValue(value)]));
  }
}

/** The items of a list or of alternatives; any other value is its own one item. */
export function itemsOf(value: Value | undefined): Value[] {
  if (value === undefined) return [];
  if (value instanceof Alternatives) return value.items;
  return Array.isArray(value) ? value : [value];
}

/**
 * Follows a path of names separated by slashes. A step through a list takes its first item, unless the step is
 * an index: `[1]` for the first, `[-1]` for the last. A step into a container also looks into its content.
 */
export function valueAt(start: Value, path: string): Value | undefined {
  let value: Value | undefined = start;
  for (const step of path.match(/\[-?\d+\]|[^/[]+/g) ?? []) {
    if (value === undefined) break;
    value = step.startsWith('[') ? itemAt(value, Number(step.slice(1, -1))) : named(value, step);
  }
  return value;
}

function itemAt(value: Value, position: number): Value | undefined {
  const items = value instanceof Sequence ? value.elements.map((element) => element.value) : itemsOf(value);
  return position === 0 ? undefined : items.at(position > 0 ? position - 1 : position);
}

function named(value: Value | undefined, name: string): Value | undefined {
  if (value === undefined || typeof value === 'string') return undefined;
  if (value instanceof Fields) return value.get(name) ?? named(value.get(CONTENT), name);
  if (value instanceof Sequence) return value.elements.find((element) => element.name === name)?.value;
  return named(itemsOf(value)[0], name);
}

export function cloneValue(value: Value): Value {
  if (typeof value === 'string') return value;
  if (value instanceof Fields) return value.clone();
  if (value instanceof Alternatives) return new Alternatives(value.items.map(cloneValue));
  if (Array.isArray(value)) return value.map(cloneValue);
  return new Sequence(value.elements.map(({ name, value: inner }) => ({ name, value: cloneValue(inner) })));
}

/** Every text within a value, with its path. Paths through a list repeat. */
export function* textsWithin(value: Value, path = ''): Iterable<[path: string, text: string]> {
  if (typeof value === 'string') {
    yield [path, value];
  } else if (value instanceof Fields || value instanceof Sequence) {
    const entries =
      value instanceof Fields ? value : value.elements.map((one) => [one.name, one.value] as const);
    for (const [name, inner] of entries) yield* textsWithin(inner, path ? `${path}/${name}` : name);
  } else {
    for (const item of itemsOf(value)) yield* textsWithin(item, path);
  }
}
