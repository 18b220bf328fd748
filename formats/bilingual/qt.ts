import type { InputFile } from '../io/input-file.ts';
import { childElements, readElements, textOf, type XmlElement } from '../io/xml/elements.ts';
import type { BilingualOptions, Unit } from './unit.ts';

/** Of several lengths of one text, the first is the longest. */
function longestText(element: XmlElement | undefined): string {
  return element ? textOf(childElements(element, 'lengthvariant')[0] ?? element) : '';
}

/** Qt Linguist's .ts. A message with plurals has one source for all its forms, and the first two are read. */
export async function* readQt(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let languages: (string | undefined)[] = [];
  function isMessage(name: string, attributes: XmlElement['attributes']): boolean {
    if (name === 'TS') languages = [attributes.sourcelanguage, attributes.language];
    return name === 'message';
  }
  for await (const message of readElements(file, isMessage, options)) {
    const [source] = childElements(message, 'source');
    const [translation] = childElements(message, 'translation');
    const type = translation?.attributes.type;
    if (type === 'obsolete' || type === 'vanished') continue;
    const forms = translation ? childElements(translation, 'numerusform').slice(0, 2) : [];
    for (const form of forms.length > 0 ? forms : [translation]) {
      const variants = [source, form].map((element, side) => ({
        language: languages[side] || undefined,
        text: longestText(element),
      }));
      // `lupdate` keeps the old source beside a translation that it carried over.
      const isCarriedOver = childElements(message, 'oldsource').length > 0;
      const unfinished = isCarriedOver ? 'fuzzy' : 'unconfirmed';
      const { line } = form ?? message;
      yield {
        id: message.attributes.id,
        line,
        state: type === 'unfinished' ? unfinished : 'approved',
        variants,
      };
    }
  }
}
