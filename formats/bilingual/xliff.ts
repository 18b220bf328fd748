import type { InputFile } from '../io/input-file.ts';
import { childElements, readElements, type XmlElement } from '../io/xml/elements.ts';
import { segmentText } from './inline-codes.ts';
import type { BilingualOptions, Unit, UnitFacts } from './unit.ts';
import { isLocked, stateOf } from './xliff-states.ts';

const UNTRANSLATED_STATES = new Set(['new', 'needs-translation']);

interface Segment extends UnitFacts {
  sides: [source: XmlElement | undefined, target: XmlElement | undefined];
}

function segmentMarkers(element: XmlElement | undefined): XmlElement[] {
  return (element ? childElements(element) : []).flatMap((child) =>
    child.name === 'mrk' && child.attributes.mtype === 'seg' ? [child] : segmentMarkers(child),
  );
}

/** An XLIFF 1.2 unit may be split into sentences, which markers pair up. Its suggestions are not translations. */
function segmentsOfTransUnit(unit: XmlElement): Segment[] {
  const [source] = childElements(unit, 'source');
  const [target] = childElements(unit, 'target');
  const trados = childElements(unit, 'seg-defs').flatMap((definitions) => childElements(definitions, 'seg'));
  const segment = (sides: Segment['sides'], definition: XmlElement | undefined): Segment => ({
    sides,
    // Trados shows the segment's number, and hides the unit's id.
    id: definition?.attributes.id?.replaceAll('_x0020_', ' ') ?? unit.attributes.id,
    state: stateOf(unit.attributes, target?.attributes ?? {}, definition?.attributes),
    isLocked: isLocked(unit.attributes, definition?.attributes),
  });
  if (UNTRANSLATED_STATES.has(target?.attributes.state ?? ''))
    return [segment([source, undefined], trados[0])];
  const sentences = segmentMarkers(childElements(unit, 'seg-source')[0]);
  const translations = new Map(segmentMarkers(target).map((marker) => [marker.attributes.mid, marker]));
  if (sentences.length === 0 || translations.size === 0) return [segment([source, target], trados[0])];
  return sentences.map((marker) => {
    const mid = marker.attributes.mid;
    const definition = trados.find(({ attributes }) => attributes.id === mid?.replaceAll('_x0020_', ' '));
    return segment([marker, translations.get(mid)], definition);
  });
}

function segmentsOfUnit(unit: XmlElement): Segment[] {
  return childElements(unit, 'segment').map((segment) => ({
    sides: [childElements(segment, 'source')[0], childElements(segment, 'target')[0]],
    id: unit.attributes.id,
    state: stateOf(unit.attributes, segment.attributes),
    isLocked: isLocked(unit.attributes),
  }));
}

/** XLIFF 1.2 and 2, and the dialects of Trados, memoQ and Phrase. */
export async function* readXliff(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let languages: (string | undefined)[] = [];
  // This sees the elements around the units, which are too large to be read whole.
  function isUnit(name: string, attributes: XmlElement['attributes']): boolean {
    const source = attributes.srcLang ?? attributes['source-language'];
    if (source !== undefined) languages = [source, attributes.trgLang ?? attributes['target-language']];
    return name === 'trans-unit' || name === 'unit';
  }
  for await (const unit of readElements(file, isUnit, options)) {
    const segments = unit.name === 'unit' ? segmentsOfUnit(unit) : segmentsOfTransUnit(unit);
    for (const { sides, ...facts } of segments) {
      // Tools keep a document's structure in units that are not for translation, and so have no target.
      const isText = unit.attributes.translate !== 'no' || segmentText(sides[1]).trim() !== '';
      const variants = sides.map((element, side) => ({
        language: languages[side] || element?.attributes['xml:lang'] || undefined,
        text: isText ? segmentText(element) : '',
      }));
      yield { ...facts, line: (sides[1] ?? sides[0] ?? unit).line, variants };
    }
  }
}
