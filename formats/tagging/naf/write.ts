import type { Sentence, Token } from '../../../core/text/token.ts';
import { escapeAttribute, escapeXml } from '../../io/xml/escape.ts';

const OPEN_CLASSES = new Set(['ADJ', 'ADV', 'INTJ', 'NOUN', 'PROPN', 'VERB']);

export interface NafHeader {
  language: string;
  fileName?: string;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) =>
      value === undefined || value === '' ? '' : ` ${name}="${escapeAttribute(`${value}`)}"`,
    )
    .join('');
}

function spaceBefore(sentence: Sentence, i: number): string {
  return i === 0 || sentence[i].start === sentence[i - 1].start + sentence[i - 1].form.length ? '' : ' ';
}

function termElement({ lemma, upos, tag, feats }: Token, id: number): string {
  const type = OPEN_CLASSES.has(upos) ? 'open' : 'close';
  const head = attributes({ id: `t${id}`, type, lemma, pos: upos, morphofeat: `${tag} ${feats}`.trim() });
  return `    <term${head}><span><target id="w${id}"/></span></term>\n`;
}

/**
 * A NAF 3.1 document with the raw, text and terms layers. The raw text has a sentence a line, and offsets count its
 * code points. `pos` is the universal tag; `morphofeat` is the native tag, if any, then the universal features.
 */
export function* writeNaf(sentences: Sentence[], { language, fileName }: NafHeader): Generator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<NAF${attributes({ 'xml:lang': language, version: 'v3.1' })}>\n`;
  yield `  <nafHeader><fileDesc${attributes({ filename: fileName })}/></nafHeader>\n  <raw>`;
  for (const sentence of sentences) {
    yield `${escapeXml(sentence.map(({ form }, i) => spaceBefore(sentence, i) + form).join(''))}\n`;
  }
  yield '</raw>\n';
  if (sentences.some((sentence) => sentence.length > 0)) {
    yield* textLayer(sentences);
    yield '  <terms>\n';
    let id = 0;
    for (const sentence of sentences) yield sentence.map((token) => termElement(token, ++id)).join('');
    yield '  </terms>\n';
  }
  yield '</NAF>\n';
}

function* textLayer(sentences: Sentence[]): Generator<string> {
  yield '  <text>\n';
  let id = 0;
  let end = 0;
  for (const [index, sentence] of sentences.entries()) {
    const elements = sentence.map(({ form }, i) => {
      const offset = end + spaceBefore(sentence, i).length;
      const length = [...form].length;
      end = offset + length;
      return `    <wf${attributes({ id: `w${++id}`, sent: index + 1, offset, length })}>${escapeXml(form)}</wf>\n`;
    });
    yield elements.join('');
    end++;
  }
  yield '  </text>\n';
}
