import { InputError } from '../../core/errors.ts';
import { normaliseLine } from '../../core/text/normalise.ts';
import { type ValencyFrame, ValencyLexicon } from '../../core/treebanks/tectogrammatics/valency.ts';
import type { InputFile } from '../io/input-file.ts';
import type { DecodeOptions } from '../io/text/decode.ts';
import { childElements, readElements, textOf, type XmlElement } from '../io/xml/elements.ts';

/** Reads a lexicon in the XML of PDT-Vallex: `word` > `valency_frames` > `frame` > `frame_elements`. */
export async function readValencyLexicon(
  file: InputFile,
  options: DecodeOptions = {},
): Promise<ValencyLexicon> {
  const frames: ValencyFrame[] = [];
  for await (const word of readElements(file, (name) => name === 'word', options)) {
    const { lemma = '', POS: pos = 'V' } = word.attributes;
    for (const frame of childElements(word, 'valency_frames').flatMap((all) => childElements(all, 'frame'))) {
      const slots = childElements(frame, 'frame_elements').flatMap((all) => childElements(all));
      frames.push({
        id: frame.attributes.id ?? frame.attributes.frame_ID ?? '',
        lemma,
        pos,
        elements: slots.map(formatSlot).join(' '),
        example: normaliseLine(childElements(frame, 'example').map(textOf).join(' ')),
        isRetired: /^(substituted|obsolete|deleted)$/.test(frame.attributes.status ?? ''),
      });
    }
  }
  if (frames.length === 0)
    throw new InputError('is not a valency lexicon: it has no frames', { file: file.name });
  return new ValencyLexicon(frames);
}

function formatSlot(slot: XmlElement): string {
  if (slot.name === 'element_alternation') return childElements(slot).map(formatSlot).join('|');
  const forms = childElements(slot, 'form').map((form) => form.attributes.abbrev ?? formatForms(form));
  return `${slot.attributes.type === 'oblig' ? '' : '?'}${slot.attributes.functor}(${forms.join(';')})`;
}

/** The words that realise a slot, each as lemma and morphology, with its dependents in brackets: `na[.4]`. */
function formatForms(holder: XmlElement): string {
  const words = childElements(holder).map((word) => {
    if (word.name !== 'node') return word.name === 'parent' ? `^${formatForms(word)}` : word.name;
    const { lemma, form, pos, gen, num, case: grammaticalCase } = word.attributes;
    const morphology = [pos, gen, num, grammaticalCase].join('');
    const dependents = formatForms(word);
    return `${lemma ?? form ?? ''}${morphology && `.${morphology}`}${dependents && `[${dependents}]`}`;
  });
  return words.join(',');
}
