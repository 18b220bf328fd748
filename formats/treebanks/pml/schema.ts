import { InputError } from '../../../core/errors.ts';
import type { Declaration, Member, Schema } from '../../../core/treebanks/schema.ts';
import { childElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import { formatElement } from './xml.ts';

const KINDS = new Set(['structure', 'container', 'sequence', 'list', 'alt', 'cdata', 'choice', 'constant']);

/** The types of a self-contained schema, linked to one another. */
export function compileSchema(schema: XmlElement, file: string): Schema {
  const fail = (reason: string, { line }: XmlElement): never => {
    throw new InputError(reason, { file, line: line || undefined });
  };
  const inlineIn = (holder: XmlElement) => childElements(holder).find(({ name }) => KINDS.has(name));

  // Types refer to themselves and to later ones, so all exist before any is filled in.
  const named = childElements(schema, 'type').map((type) => {
    const element = inlineIn(type) ?? fail(`the type ${type.attributes.name} declares nothing`, type);
    return { element, declaration: outline(element, type.attributes.name) };
  });
  const types = new Map(named.map(({ declaration }) => [declaration.name, declaration]));

  const referredBy = (holder: XmlElement): Declaration | undefined => {
    const name = holder.attributes.type;
    return name === undefined ? undefined : (types.get(name) ?? fail(`there is no type ${name}`, holder));
  };
  const typeOf = (holder: XmlElement): Declaration | undefined => {
    const inline = inlineIn(holder);
    return inline ? fill(outline(inline), inline) : referredBy(holder);
  };
  /** What knits has both: its own type in place, and the name of its target's. */
  const knitTypeOf = (holder: XmlElement) =>
    holder.attributes.role === '#KNIT' ? referredBy(holder) : undefined;

  const memberOf = (element: XmlElement): Member => {
    const { name = '', role, required, as_attribute: asAttribute } = element.attributes;
    const type = typeOf(element) ?? fail(`${name} has no type`, element);
    return {
      name,
      type,
      role: role ?? type.role,
      isRequired: required === '1',
      isAttribute: asAttribute === '1' || element.name === 'attribute',
      knitType: knitTypeOf(element),
    };
  };
  const fill = (declaration: Declaration, element: XmlElement): Declaration => {
    const members = childElements(element).filter(({ name }) => /^(member|attribute|element)$/.test(name));
    for (const member of members.map(memberOf)) declaration.members.set(member.name, member);
    declaration.content = typeOf(element);
    declaration.knitType = knitTypeOf(element);
    const needsContent = declaration.kind === 'list' || declaration.kind === 'alt';
    if (needsContent && !declaration.content) fail(`a ${declaration.kind} has no type of item`, element);
    return declaration;
  };

  for (const { declaration, element } of named) fill(declaration, element);
  for (const { declaration, element } of named) {
    if (containsItself(declaration)) fail(`the type ${declaration.name} contains only itself`, element);
  }
  const textIn = (name: string) => childElements(schema, name).map(textOf).join('').trim();
  return {
    description: textIn('description'),
    revision: textIn('revision'),
    root: memberOf(childElements(schema, 'root')[0] ?? fail('the schema has no root', schema)),
    types,
    references: new Map(
      childElements(schema, 'reference').map(({ attributes }) => [
        attributes.name ?? '',
        attributes.readas ?? '',
      ]),
    ),
    source: formatElement(schema, '      '),
  };
}

function outline(element: XmlElement, name = ''): Declaration {
  const { role = '', format = '', content_pattern: contentPattern = '' } = element.attributes;
  const values = element.name === 'constant' ? [element] : childElements(element, 'value');
  return {
    kind: element.name as Declaration['kind'],
    name,
    role,
    members: new Map(),
    values: values.map((value) => textOf(value).trim()),
    format,
    contentPattern,
    allowsText: childElements(element, 'text').length > 0,
  };
}

/** Alternatives and containers share their content's element, so reading such a type would never end. */
function containsItself(start: Declaration): boolean {
  const seen = new Set<Declaration>();
  for (let type = start.content; type && !seen.has(type); type = type.content) {
    if (type.kind === 'list') return false;
    seen.add(type);
  }
  return seen.has(start);
}
