import { normaliseLine } from '../../core/text/normalise.ts';
import type { InputFile } from '../io/input-file.ts';
import type { DecodeOptions } from '../io/text/decode.ts';
import { childElements, readElements, textOf, type XmlElement } from '../io/xml/elements.ts';

/** A concept's terms in one language: the preferred term first, and deprecated ones last. */
export interface TbxSection {
  language: string;
  terms: string[];
}

function descendants(element: XmlElement): XmlElement[] {
  return childElements(element).flatMap((child) => [child, ...descendants(child)]);
}

/** A data category is a `type` attribute in the DCA style, and an element's own name in the DCT style. */
function statusRank(fields: XmlElement[]): number {
  const isStatus = ({ name, attributes }: XmlElement): boolean =>
    /^(administrativeStatus|usageStatus|normativeAuthorization)$/.test(attributes.type ?? name);
  const status = fields.filter(isStatus).map(textOf).join();
  return /preferred/.test(status) ? 0 : /deprecated|superseded|notRecommended|obsolete/.test(status) ? 2 : 1;
}

function sectionOf(section: XmlElement): TbxSection {
  const ranked = childElements(section).flatMap((group) => {
    const fields = [group, ...descendants(group)];
    const term = fields.find(({ name }) => name === 'term');
    return term ? [{ text: normaliseLine(textOf(term)), rank: statusRank(fields) }] : [];
  });
  const terms = ranked.sort((a, b) => a.rank - b.rank).map(({ text }) => text);
  return {
    language: section.attributes['xml:lang'] ?? section.attributes.lang ?? '',
    terms: terms.filter(Boolean),
  };
}

/** The concepts of TBX 2008 or 2019, in any dialect and either style. */
export async function* readTbx(file: InputFile, options: DecodeOptions = {}): AsyncGenerator<TbxSection[]> {
  const isEntry = (name: string): boolean =>
    name === 'termEntry' || name === 'conceptEntry' || name === 'entry';
  for await (const entry of readElements(file, isEntry, options)) {
    yield childElements(entry)
      .filter(({ name }) => /^lang(Set|Sec|Group)$/.test(name))
      .map(sectionOf);
  }
}
