import type { InputFile } from '../io/input-file.ts';
import { childElements, readElements, type XmlElement } from '../io/xml/elements.ts';
import { segmentText } from './inline-codes.ts';
import type { BilingualOptions, Unit } from './unit.ts';

const UNTRANSLATED_STATES = new Set(['new', 'needs-translation']);

type Segment = [source: XmlElement | undefined, target: XmlElement | undefined];

function segmentMarkers(element: XmlElement | undefined): XmlElement[] {
  return (element ? childElements(element) : []).flatMap((child) =>
    child.name === 'mrk' && child.attributes.mtype === 'seg' ? [child] : segmentMarkers(child),
  );
}

/** An XLIFF 1.2 unit may be split into sentences, which markers pair up. Its suggestions are not translations. */
function segmentsOfTransUnit(unit: XmlElement): Segment[] {
  const [source] = childElements(unit, 'source');
  const [target] = childElements(unit, 'target');
  if (UNTRANSLATED_STATES.has(target?.attributes.state ?? '')) return [[source, undefined]];
  const sentences = segmentMarkers(childElements(unit, 'seg-source')[0]);
  const translations = new Map(segmentMarkers(target).map((marker) => [marker.attributes.mid, marker]));
  if (sentences.length === 0 || translations.size === 0) return [[source, target]];
  return sentences.map((marker) => [marker, translations.get(marker.attributes.mid)]);
}

function segmentsOfUnit(unit: XmlElement): Segment[] {
  return childElements(unit, 'segment').map((segment) => [
    childElements(segment, 'source')[0],
    childElements(segment, 'target')[0],
  ]);
}

/** XLIFF 1.2 and 2, and dialects such as SDLXLIFF. */
export async function* readXliff(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let languages: (string | undefined)[] = [];
  // This sees the elements around the units, which are too large to be read whole.
  function isUnit(name: string, attributes: XmlElement['attributes']): boolean {
    const source = attributes.srcLang ?? attributes['source-language'];
    if (source !== undefined) languages = [source, attributes.trgLang ?? attributes['target-language']];
    return name === 'trans-unit' || name === 'unit';
  }
  for await (const unit of readElements(file, isUnit, options)) {
    const isTranslatable = unit.attributes.translate !== 'no';
    for (const segment of unit.name === 'unit' ? segmentsOfUnit(unit) : segmentsOfTransUnit(unit)) {
      yield segment.map((element, side) => ({
        language: languages[side] || element?.attributes['xml:lang'] || undefined,
        text: isTranslatable ? segmentText(element) : '',
      }));
    }
  }
}
