import { InputError } from '../../../core/errors.ts';
import type { PmlInstance, TreeDocument } from '../../../core/treebanks/document.ts';
import { ELEMENT_NAME, TreeNode } from '../../../core/treebanks/node.ts';
import type { Declaration, Member } from '../../../core/treebanks/schema.ts';
import {
  CONTENT,
  Fields,
  itemsOf,
  Sequence,
  type SequenceElement,
  TEXT,
  type Value,
} from '../../../core/treebanks/values.ts';
import type { XmlElement } from '../../io/xml/elements.ts';
import { knittedName, unknit } from './knit.ts';
import { NEXT_CHILD } from './read-values.ts';
import { PML_NAMESPACE } from './recognise.ts';
import { formatElement, newElement } from './xml.ts';

/** A document as a PML instance. With `embedsSchema` it holds its schema, and needs no file beside it for that. */
export function formatPml(document: TreeDocument, { embedsSchema = false } = {}): string {
  const { pml } = document;
  if (!pml) throw new InputError('has no PML schema, so it cannot be saved as PML', { file: document.name });
  const { schema, schemaHref, references } = pml;
  const root = new ValueWriter(document, pml).write(
    schema.root.name,
    pml.root,
    schema.root.type,
    schema.root.role,
  );
  const files = references.map(({ id, name, href }) =>
    newElement('reffile', { id, name: name || undefined, href }),
  );
  const isInline = embedsSchema || schemaHref === '';
  const head = newElement('head', {}, [
    newElement('schema', isInline ? {} : { href: schemaHref }),
    ...(files.length > 0 ? [newElement('references', {}, files)] : []),
  ]);
  const xml = formatElement(
    newElement(root.name, { xmlns: PML_NAMESPACE, ...root.attributes }, [head, ...root.children]),
  );
  const whole = isInline
    ? xml.replace('<schema/>', () => `<schema>\n      ${schema.source}\n    </schema>`)
    : xml;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${whole}\n`;
}

class ValueWriter {
  readonly #document: TreeDocument;
  readonly #pml: PmlInstance;
  #wroteTrees = false;

  constructor(document: TreeDocument, pml: PmlInstance) {
    this.#document = document;
    this.#pml = pml;
  }

  write(name: string, given: Value, type: Declaration, role = type.role, mayFold = true): XmlElement {
    const value = role === '#TREES' && !this.#wroteTrees ? this.#trees(type) : given;
    switch (type.kind) {
      case 'structure':
      case 'container':
        return value instanceof Fields ? this.#writeFields(name, value, type) : this.#refuse(name, type);
      case 'sequence':
        return value instanceof Sequence ? this.#writeSequence(name, value, type) : this.#refuse(name, type);
      case 'list':
      case 'alt':
        return this.#writeItems(name, value, type, mayFold);
      default:
        return typeof value === 'string'
          ? newElement(name, {}, value ? [value] : [])
          : this.#refuse(name, type);
    }
  }

  #writeFields(name: string, fields: Fields, type: Declaration): XmlElement {
    const members = [...type.members.values()];
    for (const field of fields.keys()) {
      const isKnown = type.members.has(field) || members.some((member) => knittedName(member) === field);
      if (!isKnown && !field.startsWith('#')) this.#fail(`its schema has no place for ${field} in <${name}>`);
    }
    const element = newElement(name, Object.create(null));
    for (const member of members) {
      const value = this.#valueOf(fields, member);
      if (value === undefined || member.type.kind === 'constant') continue;
      if (!member.isAttribute)
        element.children.push(this.write(member.name, value, member.type, member.role));
      else if (typeof value === 'string') element.attributes[member.name] = value;
      else this.#refuse(member.name, member.type);
    }
    const content =
      type.content && this.#valueOf(fields, { name: CONTENT, type: type.content, role: type.content.role });
    if (!type.content || content === undefined) return element;
    // A folded item's attributes could be taken for the container's own.
    const { attributes, children } = this.write(name, content, type.content, type.content.role, false);
    return newElement(name, { ...element.attributes, ...attributes }, children);
  }

  #valueOf(fields: Fields, member: Pick<Member, 'name' | 'type' | 'role'>): Value | undefined {
    const value = fields.get(member.name);
    if (member.role === '#KNIT' && member.name !== CONTENT)
      return unknit(fields, member as Member, this.#pml);
    if (member.role === '#TREES') return value ?? [];
    if (member.role !== '#CHILDNODES' || !(fields instanceof TreeNode) || fields.children.length === 0)
      return value;
    if (member.type.kind !== 'sequence') return [...fields.children];
    const children = fields.children.map((child) => this.#elementOf(child, member.type));
    const around = value instanceof Sequence ? value.elements : [];
    const placed = around.flatMap((element) =>
      element.name === NEXT_CHILD ? children.splice(0, 1) : element,
    );
    return new Sequence([...placed, ...children]);
  }

  #trees(type: Declaration): Value {
    this.#wroteTrees = true;
    const [{ prolog, epilog }, { trees }] = [this.#pml, this.#document];
    if (type.kind !== 'sequence') return [...prolog.map(({ value }) => value), ...trees];
    return new Sequence([...prolog, ...trees.map((root) => this.#elementOf(root, type)), ...epilog]);
  }

  #elementOf(node: TreeNode, sequence: Declaration): SequenceElement {
    const byType = () => [...sequence.members.values()].find(({ type }) => type === node.type)?.name;
    return { name: node.text(ELEMENT_NAME) || byType() || this.#fail('a node has no type'), value: node };
  }

  #writeSequence(name: string, { elements }: Sequence, type: Declaration): XmlElement {
    const children = elements.flatMap((element) => {
      if (element.name === NEXT_CHILD) return [];
      if (element.name === TEXT) return String(element.value);
      const member = type.members.get(element.name);
      if (!member) this.#fail(`its schema has no place for <${element.name}> in <${name}>`);
      return this.write(element.name, element.value, member.type, member.role);
    });
    // Empty text keeps line breaks out from between the elements, where they would be read as content.
    return newElement(name, {}, type.allowsText && children.length > 0 ? ['', ...children] : children);
  }

  #writeItems(name: string, value: Value, type: Declaration, mayFold: boolean): XmlElement {
    const isList = type.kind === 'list';
    const wrapper = isList ? 'LM' : 'AM';
    const values = isList === Array.isArray(value) ? itemsOf(value) : [value];
    const items = values.map((item) => this.write(wrapper, item, type.content as Declaration));
    if (items.length !== 1) return newElement(name, {}, items);
    const [{ attributes, children }] = items;
    const [first] = children;
    const isPlain =
      typeof first === 'string' ? first.trim() !== '' : first !== undefined && first.name !== wrapper;
    const folds = !isList || (mayFold && (isPlain || Object.keys(attributes).length > 0));
    return folds ? newElement(name, attributes, children) : newElement(name, {}, items);
  }

  #refuse(name: string, type: Declaration): never {
    return this.#fail(`the value of ${name} is not the ${type.kind} that its schema declares`);
  }

  #fail(reason: string): never {
    throw new InputError(`cannot be saved: ${reason}`, { file: this.#document.name });
  }
}
