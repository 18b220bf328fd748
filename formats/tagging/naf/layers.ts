import { InputError } from '../../../core/errors.ts';
import { normaliseLine } from '../../../core/text/normalise.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import { streamXml } from '../../io/xml/stream.ts';

export interface NafTerm {
  lemma: string;
  pos: string;
  morphofeat: string;
}

export interface NafWord {
  id: string;
  form: string;
  sentence: string;
  /** Whether the offsets show no space before it. */
  isJoined: boolean;
}

/** The layers of a KAF or NAF file that matter here. */
export interface NafLayers {
  language?: string;
  raw: string;
  words: NafWord[];
  /** By word id. Where several terms claim a word, the last has it. */
  terms: Map<string, NafTerm>;
}

/** The layers may come in any order, so all are read before any is used. */
export async function readNafLayers(file: InputFile, options: DecodeOptions = {}): Promise<NafLayers> {
  const layers: NafLayers = { raw: '', words: [], terms: new Map() };
  const path: string[] = [];
  const isAt = (...names: string[]): boolean =>
    path.length === names.length + 1 && names.every((name, i) => path[i + 1] === name);
  let term: NafTerm = { lemma: '', pos: '', morphofeat: '' };
  let lastEnd = Number.NaN;

  for await (const events of streamXml(file, options)) {
    for (const event of events) {
      if (event.kind === 'close') {
        path.pop();
      } else if (event.kind === 'text') {
        if (isAt('text', 'wf')) layers.words[layers.words.length - 1].form += event.text;
        else if (isAt('raw') && layers.words.length === 0) layers.raw += event.text;
      } else {
        path.push(event.name);
        const {
          id,
          wid,
          sent = '',
          offset,
          length,
          lemma = '',
          pos = '',
          morphofeat = '',
        } = event.attributes;
        if (isAt()) {
          if (!/^[KN]AF$/i.test(event.name))
            throw new InputError('is neither KAF nor NAF', { file: file.name });
          layers.language = event.attributes['xml:lang'];
        } else if (isAt('text', 'wf')) {
          layers.words.push({
            id: id ?? wid ?? '',
            form: '',
            sentence: sent,
            isJoined: Number(offset) === lastEnd,
          });
          lastEnd = Number(offset) + Number(length);
        } else if (isAt('terms', 'term')) {
          term = {
            lemma: normaliseLine(lemma),
            pos: normaliseLine(pos),
            morphofeat: normaliseLine(morphofeat),
          };
        } else if (isAt('terms', 'term', 'span', 'target') && id !== undefined) {
          layers.terms.set(id, term);
        }
      }
    }
  }
  for (const word of layers.words) word.form = tidyForm(word.form);
  return { ...layers, words: layers.words.filter((word) => word.form !== '') };
}

/** A token keeps its curly apostrophes, so that a match reads exactly as its producer wrote it. */
function tidyForm(form: string): string {
  return form.split('\u2019').map(normaliseLine).join('\u2019');
}
