import { InputError } from '../../../core/errors.ts';
import { ELEMENT_NAME, TreeNode } from '../../../core/treebanks/node.ts';
import type { Declaration, Member } from '../../../core/treebanks/schema.ts';
import {
  Alternatives,
  CONTENT,
  Fields,
  itemsOf,
  Sequence,
  type SequenceElement,
  TEXT,
  type Value,
} from '../../../core/treebanks/values.ts';
import { childElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import { matchesContentPattern } from './content-pattern.ts';

/** A member with the role `#KNIT`, whose references are replaced once every identifier is known. */
export interface Knot {
  fields: Fields;
  member: Member;
}

const MAX_WARNINGS = 10;

/** Turns the elements of one instance into values, as its schema says. */
export class ValueReader {
  readonly trees: TreeNode[] = [];
  readonly prolog: SequenceElement[] = [];
  readonly epilog: SequenceElement[] = [];
  readonly identified = new Map<string, Value>();
  readonly knots: Knot[] = [];
  #file: string;
  readonly #onWarning?: (message: string) => void;
  #warnings = 0;
  #hasTrees = false;
  #isKnitting = false;

  constructor(file: string, warn?: (message: string) => void) {
    this.#file = file;
    this.#onWarning = warn;
  }

  warn(message: string): void {
    if (++this.#warnings <= MAX_WARNINGS) this.#onWarning?.(message);
    else if (this.#warnings === MAX_WARNINGS + 1) this.#onWarning?.('has more faults, which are not listed');
  }

  /** Reads an element of another file, whose identifiers are not this instance's. */
  readKnitted(element: XmlElement, type: Declaration, file: string): Value {
    [this.#file, this.#isKnitting] = [file, true];
    return this.read(element, type);
  }

  read(element: XmlElement, type: Declaration, role = type.role): Value {
    if (type.kind === 'structure' || type.kind === 'container') return this.#readFields(element, type, role);
    if (type.kind === 'alt' || type.kind === 'list' || type.kind === 'sequence') {
      const value =
        type.kind === 'sequence' ? this.#readSequence(element, type) : this.#readItems(element, type);
      return role === '#TREES' && !this.#hasTrees ? this.#takeTrees(value) : value;
    }
    const [stray] = childElements(element);
    if (stray) this.#fail(`<${element.name}> holds text, not <${stray.name}>`, stray);
    return type.kind === 'cdata' && type.format === 'any' ? textOf(element) : textOf(element).trim();
  }

  #readFields(element: XmlElement, type: Declaration, role: string): Fields {
    const fields = role === '#NODE' || type.role === '#NODE' ? TreeNode.of({}, type) : new Fields();
    const undeclared: XmlElement['attributes'] = Object.create(null);
    for (const [name, text = ''] of attributesOf(element)) {
      if (type.members.get(name)?.isAttribute) fields.set(name, text);
      else undeclared[name] = text;
    }
    if (type.kind === 'structure') this.#readMembers(element, type, fields);
    else if (type.content) this.#readContent({ ...element, attributes: undeclared }, type.content, fields);
    else if (!isEmpty({ ...element, attributes: {} })) this.#fail(`<${element.name}> must be empty`, element);

    const passesOn = type.content && /^(structure|container|list|alt)$/.test(type.content.kind);
    for (const name of passesOn ? [] : Object.keys(undeclared)) {
      this.warn(
        `line ${element.line}: the schema has no attribute ${name} for <${element.name}>; it was left out`,
      );
    }
    for (const member of type.members.values()) this.#complete(element, type, member, fields);
    return fields;
  }

  #readMembers(element: XmlElement, type: Declaration, fields: Fields): void {
    for (const child of this.#elementsOf(element)) {
      const member = type.members.get(child.name);
      if (!member) this.#fail(`the schema allows no <${child.name}> in <${element.name}>`, child);
      if (fields.has(child.name)) this.#fail(`<${child.name}> occurs twice in <${element.name}>`, child);
      if (!isEmpty(child)) store(fields, child.name, this.read(child, member.type, member.role), member.role);
    }
  }

  #readContent(element: XmlElement, type: Declaration, fields: Fields): void {
    if (!isEmpty(element)) store(fields, CONTENT, this.read(element, type), type.role);
  }

  /** Supplies a constant, checks for what is required, and notes identifiers and references. */
  #complete(element: XmlElement, type: Declaration, member: Member, fields: Fields): void {
    const value = fields.get(member.name);
    if (value === undefined) {
      if (member.type.kind === 'constant') fields.set(member.name, member.type.values[0]);
      else if (member.isRequired && member.role !== '#CHILDNODES' && member.role !== '#TREES') {
        const fault = `<${element.name}> lacks its ${member.name}`;
        if (type.kind === 'container') this.#fail(fault, element);
        this.warn(`line ${element.line}: ${fault}`);
      }
    } else if (member.role === '#KNIT') {
      this.knots.push({ fields, member });
    } else if (member.role === '#ID' && typeof value === 'string' && !this.#isKnitting) {
      if (this.identified.has(value)) this.warn(`line ${element.line}: the id ${value} occurs twice`);
      else this.identified.set(value, fields);
    }
  }

  /** A single item may be folded: it then sits on the list's own element, without `LM` or `AM`. */
  #readItems(element: XmlElement, type: Declaration): Value {
    const itemType = type.content as Declaration;
    const wrapper = type.kind === 'list' ? 'LM' : 'AM';
    const first = element.children.find((child) => typeof child !== 'string' || child.trim() !== '');
    if (first === undefined && type.kind === 'list' && attributesOf(element).length === 0) return [];
    const isFolded = typeof first !== 'object' || first.name !== wrapper || attributesOf(element).length > 0;
    if (isFolded && itemType === type)
      this.#fail(`<${element.name}> must hold <${wrapper}> elements`, element);
    const items = (isFolded ? [element] : this.#elementsOf(element)).map((item) => {
      if (!isFolded && item.name !== wrapper)
        this.#fail(`<${item.name}> stands among <${wrapper}> items`, item);
      return this.read(item, itemType);
    });
    if (type.kind === 'list') return items;
    return items.length === 1 ? items[0] : new Alternatives(items);
  }

  #readSequence(element: XmlElement, type: Declaration): Sequence {
    const elements: SequenceElement[] = [];
    for (const child of type.allowsText ? element.children : this.#elementsOf(element)) {
      if (typeof child === 'string') {
        const last = elements.at(-1);
        if (last?.name === TEXT) last.value += child;
        else elements.push({ name: TEXT, value: child });
        continue;
      }
      const member = type.members.get(child.name);
      if (!member) this.#fail(`the schema allows no <${child.name}> in <${element.name}>`, child);
      const value = this.read(child, member.type, member.role);
      if (value instanceof TreeNode) value.set(ELEMENT_NAME, child.name);
      elements.push({ name: child.name, value });
    }
    const names = elements.map(({ name }) => name);
    if (type.contentPattern && !matchesContentPattern(type.contentPattern, names)) {
      this.warn(
        `line ${element.line}: the content of <${element.name}> does not fit "${type.contentPattern}"`,
      );
    }
    return new Sequence(elements);
  }

  #takeTrees(value: Value): Value {
    this.#hasTrees = true;
    const elements =
      value instanceof Sequence
        ? value.elements
        : itemsOf(value).map((item) => ({ name: 'LM', value: item }));
    for (const element of elements) {
      if (element.value instanceof TreeNode) this.trees.push(element.value);
      else (this.trees.length === 0 ? this.prolog : this.epilog).push(element);
    }
    return value instanceof Sequence ? new Sequence() : [];
  }

  #elementsOf(element: XmlElement): XmlElement[] {
    const text = element.children.find((child) => typeof child === 'string' && child.trim() !== '');
    if (text) this.#fail(`<${element.name}> holds elements, not text`, element);
    return childElements(element);
  }

  #fail(reason: string, { line }: XmlElement): never {
    throw new InputError(reason, { file: this.#file, line });
  }
}

/** Sets a field, except that the nodes of `#CHILDNODES` become children. */
function store(fields: Fields, name: string, value: Value, role: string): void {
  if (role !== '#CHILDNODES' || !(fields instanceof TreeNode)) {
    fields.set(name, value);
    return;
  }
  const items = value instanceof Sequence ? value.elements.map((element) => element.value) : itemsOf(value);
  for (const item of items) if (item instanceof TreeNode) fields.attach(item);
  if (items.every((item) => item instanceof TreeNode)) return;
  // Among text or other elements, the children's places are kept too.
  fields.set(name, value instanceof Sequence ? new Sequence(value.elements.map(withoutNode)) : value);
}

/** Stands in a sequence of child nodes and other things for the next child. */
export const NEXT_CHILD = '#NODE';

function withoutNode(element: SequenceElement): SequenceElement {
  return element.value instanceof TreeNode ? { name: NEXT_CHILD, value: '' } : element;
}

function attributesOf({ attributes }: XmlElement): [string, string | undefined][] {
  return Object.entries(attributes).filter(([name]) => !/^xmlns(:|$)/.test(name));
}

function isEmpty(element: XmlElement): boolean {
  const isBlank = element.children.every((child) => typeof child === 'string' && /^(\s*\n\s*)?$/.test(child));
  return isBlank && attributesOf(element).length === 0;
}
