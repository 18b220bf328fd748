// Knitting replaces a reference to another layer by what it points to, so that `m/form` can be read on an a-node.
import type { FileReference, PmlInstance } from '../../../core/treebanks/document.ts';
import { type Declaration, type Member, memberWithRole } from '../../../core/treebanks/schema.ts';
import { referencedId } from '../../../core/treebanks/tectogrammatics/analytical-links.ts';
import { Fields, itemsOf, type Value } from '../../../core/treebanks/values.ts';
import { childElements, type XmlElement } from '../../io/xml/elements.ts';
import type { ValueReader } from './read-values.ts';

/** A file that the schema has read as `dom`: plain XML, whose elements the referring schema gives types. */
export interface ElementIndex {
  file: string;
  elements: Map<string, XmlElement>;
}

/** Elements that refer to one another in a ring would be copied for ever. */
const MAX_KNIT_DEPTH = 8;

export function indexElements(root: XmlElement, file: string): ElementIndex {
  const elements = new Map<string, XmlElement>();
  const visit = (element: XmlElement): void => {
    const id = element.attributes.id ?? element.attributes['xml:id'];
    if (id !== undefined && !elements.has(id)) elements.set(id, element);
    childElements(element).forEach(visit);
  };
  visit(root);
  return { file, elements };
}

export function knittedName({ name }: Member): string {
  return name.replace(/\.rf$/, '');
}

function knitTypeOf(member: Member): Declaration | undefined {
  return member.knitType ?? member.type.knitType;
}

function idFieldOf(member: Member): string {
  return memberWithRole(knitTypeOf(member), '#ID')?.name ?? 'id';
}

/** Replaces the references that `reader` met. Those that lead nowhere stay as they are. */
export function knit(
  reader: ValueReader,
  references: FileReference[],
  indexes: Map<string, ElementIndex>,
): void {
  const copies = new Map<string, Value>();
  const targetOf = (reference: string, member: Member): Value | undefined => {
    const id = referencedId(reference);
    if (id === reference) return reader.identified.get(id);
    const prefix = reference.slice(0, -id.length - 1);
    const [index, type] = [indexes.get(prefix), knitTypeOf(member)];
    const element = index?.elements.get(id);
    if (!index || !element || !type) {
      return references.find((one) => one.id === prefix)?.document?.pml?.identified.get(id);
    }
    const copy = copies.get(reference) ?? reader.readKnitted(element, type, index.file);
    copies.set(reference, copy);
    return copy instanceof Fields ? copy.set(idFieldOf(member), reference) : undefined;
  };
  // The lack of a whole file was reported when it was looked for.
  const isUnread = (reference: string) =>
    references.some(({ id, document }) => reference.startsWith(`${id}#`) && !document && !indexes.has(id));

  for (let depth = 0; depth < MAX_KNIT_DEPTH; depth++) {
    for (const { fields, member } of reader.knots.splice(0)) {
      const wanted = fields.texts(member.name);
      const targets = wanted.map((reference) => targetOf(reference, member));
      const missing = wanted.find((_, i) => targets[i] === undefined);
      if (missing === undefined) {
        const found = targets as Value[];
        fields.delete(member.name);
        fields.set(knittedName(member), member.type.kind === 'list' ? found : found[0]);
      } else if (!isUnread(missing)) {
        reader.warn(`the reference ${missing} leads nowhere`);
      }
    }
  }
}

/** The reference or references that a knitted member is saved as. */
export function unknit(fields: Fields, member: Member, { references }: PmlInstance): Value | undefined {
  const value = fields.get(member.name) ?? fields.get(knittedName(member));
  const ids = itemsOf(value).map((target) => {
    if (!(target instanceof Fields)) return target;
    const id = target.text(idFieldOf(member));
    const home = references.find(({ document }) => document?.pml?.identified.has(id));
    return home ? `${home.id}#${id}` : id;
  });
  return member.type.kind === 'list' && value ? ids : ids[0];
}
