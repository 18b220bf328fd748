/** A named part of a structure, container or sequence. */
export interface Member {
  name: string;
  type: Declaration;
  /** Its own role, or else that of its type: `#TREES`, `#NODE`, `#CHILDNODES`, `#ORDER`, `#ID`, `#HIDE`, `#KNIT`. */
  role: string;
  isRequired: boolean;
  isAttribute: boolean;
  /** What a reference with the role `#KNIT` points to. */
  knitType?: Declaration;
}

/** A type of a PML schema. Types may refer to themselves, so this is a graph. */
export interface Declaration {
  kind: 'structure' | 'container' | 'sequence' | 'list' | 'alt' | 'cdata' | 'choice' | 'constant';
  /** Such as `t-node.type`; empty for a type that is declared in place. */
  name: string;
  role: string;
  /** A structure's members, a container's attributes or a sequence's elements. */
  members: Map<string, Member>;
  /** A container's content, or the items of a list or of alternatives. */
  content?: Declaration;
  /** What the items of a list with the role `#KNIT` point to. */
  knitType?: Declaration;
  /** The values of a choice, or the one value of a constant. */
  values: string[];
  /** Of cdata, such as `ID` or `any`. */
  format: string;
  /** Of a sequence: a regular pattern over the names of its elements. */
  contentPattern: string;
  allowsText: boolean;
}

export interface Schema {
  description: string;
  revision: string;
  root: Member;
  types: Map<string, Declaration>;
  /** How to read each file that an instance refers to by name: as `dom`, `pml` or `trees`. */
  references: Map<string, string>;
  /** The schema as XML, with its imports and derivations carried out. */
  source: string;
}

/** A type that a node may have, with the name of its element where it stands in a sequence. */
export interface NodeType {
  type: Declaration;
  elementName?: string;
}

export function memberWithRole(type: Declaration | undefined, role: string): Member | undefined {
  for (const member of type?.members.values() ?? []) if (member.role === role) return member;
  return undefined;
}

/** The list or sequence, directly within a type, that has the role `#CHILDNODES` or `#TREES`. */
function holderWithin(type: Declaration, role: string): Declaration | undefined {
  if (type.role === role) return type;
  const inner = memberWithRole(type, role)?.type;
  return inner ?? (type.kind === 'container' && type.content ? holderWithin(type.content, role) : undefined);
}

function typesIn(holder: Declaration | undefined): NodeType[] {
  if (holder?.kind !== 'sequence') return holder?.content ? [{ type: holder.content }] : [];
  const nodes = [...holder.members.values()].filter(({ role }) => role === '#NODE');
  return nodes.map(({ name, type }) => ({ type, elementName: name }));
}

export function childTypes(parent: Declaration): NodeType[] {
  return typesIn(holderWithin(parent, '#CHILDNODES'));
}

export function treeTypes(schema: Schema): NodeType[] {
  const reachable = new Set([schema.root.type]);
  for (const type of reachable) {
    const holder = holderWithin(type, '#TREES');
    if (holder) return typesIn(holder);
    for (const member of type.members.values()) reachable.add(member.type);
    if (type.content) reachable.add(type.content);
  }
  return [];
}
