// `import` and `derive` rewrite a schema's XML, so they are carried out before any type is compiled.
import { InputError } from '../../../core/errors.ts';
import { childElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import { findRelated, type RelatedFile, type TreebankOptions } from '../related-files.ts';
import { PML_NAMESPACE } from './recognise.ts';
import { newElement, readRootElement } from './xml.ts';

/** Reads schemas, each file once. */
export class SchemaFiles {
  readonly #options: TreebankOptions;
  /** A schema that is still being read has null. */
  readonly #flattened = new Map<string, XmlElement | null>();

  constructor(options: TreebankOptions) {
    this.#options = options;
  }

  /** The self-contained form of the schema that `href` names. */
  async find(href: string, from: RelatedFile): Promise<{ schema: XmlElement; source: RelatedFile }> {
    const source = await findRelated(href, from.path, this.#options);
    if (!source)
      throw new InputError(`needs its schema ${href}; put it beside the file`, { file: from.file.name });
    let schema = this.#flattened.get(source.path);
    if (schema === null) throw new InputError('imports itself', { file: source.file.name });
    if (!schema) {
      this.#flattened.set(source.path, null);
      schema = await this.flatten(await readRootElement(source.file, {}), source);
      this.#flattened.set(source.path, schema);
    }
    return { schema, source };
  }

  async flatten(schema: XmlElement, source: RelatedFile): Promise<XmlElement> {
    const fail = (reason: string, { line }: XmlElement): never => {
      throw new InputError(reason, { file: source.file.name, line });
    };
    if (schema.name !== 'pml_schema') fail('is not a PML schema', schema);
    const parts = childElements(schema).map(withoutLayout);
    const types = typesOf(parts);
    let root = parts.find(({ name }) => name === 'root');

    for (const part of parts) {
      const { type: name } = part.attributes;
      if (part.name === 'import') {
        const imported = childElements((await this.find(part.attributes.schema ?? '', source)).schema);
        const complaint = revisionComplaint(
          part,
          imported.find((one) => one.name === 'revision'),
        );
        if (complaint) fail(complaint, part);
        const offered = typesOf(imported);
        if (name && !offered.has(name)) fail(`${part.attributes.schema} has no type ${name}`, part);
        for (const needed of name ? neededTypes(name, offered) : offered.keys()) {
          const type = offered.get(needed);
          if (type && !types.has(needed)) types.set(needed, type);
        }
        if (!name) root ??= imported.find((one) => one.name === 'root');
      } else if (part.name === 'derive') {
        const base = types.get(name ?? '') ?? fail(`cannot derive from the unknown type ${name}`, part);
        const derivedName = part.attributes.name ?? name ?? '';
        const content = derived(childElements(base)[0], childElements(part)[0]);
        if (!content) fail(`a derivation of ${name} must be of the same kind`, part);
        else types.set(derivedName, newElement('type', { name: derivedName }, [content]));
      } else if (part.name === 'copy') {
        fail('uses templates, which are not supported', part);
      }
    }
    const kept = parts.filter(({ name }) => /^(revision|description|reference)$/.test(name));
    const attributes = { xmlns: `${PML_NAMESPACE}schema/`, version: schema.attributes.version };
    return newElement('pml_schema', attributes, [...kept, ...(root ? [root] : []), ...types.values()]);
  }
}

function withoutLayout(element: XmlElement): XmlElement {
  const children = childElements(element);
  return children.length === 0 ? element : { ...element, children: children.map(withoutLayout) };
}

function typesOf(parts: XmlElement[]): Map<string, XmlElement> {
  return new Map(
    parts.filter(({ name }) => name === 'type').map((type) => [type.attributes.name ?? '', type]),
  );
}

/** A type and all that it refers to. */
function neededTypes(name: string, types: Map<string, XmlElement>): Set<string> {
  const needed = new Set([name]);
  const visit = (element: XmlElement): void => {
    if (element.attributes.type) needed.add(element.attributes.type);
    childElements(element).forEach(visit);
  };
  for (const one of needed) visit(types.get(one) ?? newElement('type'));
  return needed;
}

function revisionComplaint({ attributes }: XmlElement, revision: XmlElement | undefined): string | undefined {
  const found = revision ? textOf(revision).trim() : '0';
  const compareWith = (wanted = found) => {
    const [a, b] = [found, wanted].map((text) => text.split('.').map(Number));
    const differences = Array.from(
      { length: Math.max(a.length, b.length) },
      (_, i) => (a[i] ?? 0) - (b[i] ?? 0),
    );
    return differences.find(Boolean) ?? 0;
  };
  const fits =
    compareWith(attributes.revision) === 0 &&
    compareWith(attributes.minimal_revision) >= 0 &&
    compareWith(attributes.maximal_revision) <= 0;
  return fits ? undefined : `cannot import revision ${found} of ${attributes.schema}`;
}

/** A changed copy of a declaration: parts are added, replaced by name, or deleted. */
function derived(base: XmlElement | undefined, changes: XmlElement | undefined): XmlElement | undefined {
  if (!base || base.name !== changes?.name) return undefined;
  const keyOf = (part: XmlElement) => {
    if (part.name === 'value' || part.name === 'delete') return textOf(part).trim();
    return /^(member|attribute|element)$/.test(part.name) ? part.attributes.name : '#content';
  };
  const parts = new Map(childElements(base).map((part) => [keyOf(part), part]));
  for (const part of childElements(changes)) {
    if (part.name === 'delete') parts.delete(keyOf(part));
    else parts.set(keyOf(part), part);
  }
  const attributes = Object.entries({ ...base.attributes, ...changes.attributes }).filter(
    ([, value]) => value,
  );
  return newElement(base.name, Object.fromEntries(attributes), [...parts.values()]);
}
