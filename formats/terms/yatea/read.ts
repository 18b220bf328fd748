import { InputError } from '../../../core/errors.ts';
import type {
  CandidateWord,
  Occurrence,
  SyntacticAnalysis,
  TermCandidate,
} from '../../../core/terms/yatea/candidate.ts';
import type { InputFile } from '../../io/input-file.ts';
import type { DecodeOptions } from '../../io/text/decode.ts';
import { childElements, textOf, type XmlElement } from '../../io/xml/elements.ts';
import { childText, streamYatea } from './elements.ts';

function listed(parent: XmlElement, list: string): XmlElement[] {
  return childElements(parent, list).flatMap((element) => childElements(element));
}

function numberIn(text: string, { name, line }: XmlElement, file: string): number {
  if (Number.isFinite(Number(text))) return Number(text);
  throw new InputError(`${name} has "${text.slice(0, 40)}" where a number belongs`, { file, line });
}

function occurrenceOf(element: XmlElement, file: string): Occurrence {
  const number = (name: string): number => numberIn(childText(element, name), element, file);
  return {
    document: number('DOC'),
    sentence: number('SENTENCE'),
    start: number('START_POSITION'),
    end: number('END_POSITION'),
    isMaximal: childText(element, 'MNP') === '1',
  };
}

function analysisOf(element: XmlElement): SyntacticAnalysis {
  const [modifier] = childElements(element, 'MODIFIER');
  return {
    head: childText(element, 'HEAD'),
    modifier: childText(element, 'MODIFIER'),
    position: modifier?.attributes.POSITION === 'AFTER' ? 'after' : 'before',
    preposition: childText(element, 'PREP') || undefined,
    determiner: childText(element, 'DETERMINER') || undefined,
  };
}

/** The file has no element per word, and shows a preposition's lemma in the place of its tag. */
function wordsOf(form: string, category: string, lemma: string): CandidateWord[] {
  const [forms, tags, lemmas] = [form, category, lemma].map((text) => text.split(/\s+/));
  return forms.map((word, i) => ({
    form: word,
    tag: tags.length === forms.length ? tags[i] : '',
    lemma: lemmas.length === forms.length ? lemmas[i] : word,
  }));
}

function candidateOf(element: XmlElement, file: string): TermCandidate {
  const [id, form] = ['ID', 'FORM'].map((name) => childText(element, name));
  if (!id || !form) {
    throw new InputError(`a TERM_CANDIDATE has no ${id ? 'FORM' : 'ID'}`, { file, line: element.line });
  }
  const lemma = childText(element, 'LEMMA') || form;
  const [features] = childElements(element, 'MORPHOSYNTACTIC_FEATURES');
  const category = features ? childText(features, 'SYNTACTIC_CATEGORY') : '';
  const [analysis] = childElements(element, 'SYNTACTIC_ANALYSIS');
  const occurrences = listed(element, 'LIST_OCCURRENCES').map((child) => occurrenceOf(child, file));
  return {
    id,
    form,
    lemma,
    category,
    words: wordsOf(form, category, lemma),
    head: childText(element, 'HEAD') || id,
    analysis: analysis && analysisOf(analysis),
    frequency: numberIn(childText(element, 'NUMBER_OCCURRENCES'), element, file) || occurrences.length,
    occurrences,
    isTerm: element.attributes.DISMISSED?.toUpperCase() !== 'TRUE',
    reliability: numberIn(childText(element, 'TERM_CONFIDENCE'), element, file),
    weights: new Map(
      listed(element, 'TERM_WEIGHTS').map((weight) => [
        weight.attributes.name ?? '',
        numberIn(textOf(weight).trim(), weight, file),
      ]),
    ),
    anchors: listed(element, 'LIST_RELIABLE_ANCHORS').map((anchor) => ({
      id: childText(anchor, 'ID'),
      form: childText(anchor, 'FORM'),
      origin: childText(anchor, 'ORIGIN'),
    })),
  };
}

/** The candidates of a YaTeA file, one at a time. They refer to one another by id, also forwards. */
export async function* readYatea(
  file: InputFile,
  options: DecodeOptions = {},
): AsyncGenerator<TermCandidate> {
  for await (const pieces of streamYatea(file, options)) {
    for (const piece of pieces) if (piece.kind === 'candidate') yield candidateOf(piece.element, file.name);
  }
}
