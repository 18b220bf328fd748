import type { Constituent, RelatedTerm } from '../../core/terms/bracketing/relations.ts';
import { formsOfTerm, type TermbaseMark } from '../../core/terms/ranked-term.ts';
import type { Upos } from '../../core/text/token.ts';
import type { EncodedTerm, LocatedTerm, TermDetails, TermToSave, UnrelatedTerm } from '../terms.ts';

// A term's details are JSON without keys. The task that describes a term encodes them, and the final merge only copies that text.

/** A figure is stored under its place here, or else under its name. New names go last. */
const FIGURE_NAMES = [
  ...['frequency', 'tf-idf', 'c-value', 'nc-value', 'combo-basic', 'weirdness', 'log-likelihood'],
  ...['base', 'specificity', 'subject', 'unithood', 'shape', 'definition', 'name', 'family', 'surroundings'],
  ...['trained', 'known', 'decisions', 'prominence'],
];
const FIGURE_PLACES = new Map(FIGURE_NAMES.map((name, place) => [name, place]));

/** Each name, followed by its value. */
type StoredFigures = (string | number)[];

type StoredConstituent =
  | string
  | [text: string, head: StoredConstituent, modifier: StoredConstituent, isBefore: number, link?: string];

/** An empty text stands for the form. */
type OwnDetails = [
  key: string,
  variants: [form: string, text: string, frequency: number][],
  words: [form: string, lemma: string, tag: string, upos: Upos][],
  isKnown: number,
  weights: StoredFigures,
  parts: StoredFigures,
  structure: StoredConstituent,
  reliability: number,
  partitions: number[],
  examples: number[],
];

export type StoredDetails = [own: OwnDetails, broader: RelatedTerm[], inTermbase?: TermbaseMark];

function encodeFigures(figures: Record<string, number>, cut: (figure: number) => number): StoredFigures {
  const stored: StoredFigures = [];
  for (const name in figures) stored.push(FIGURE_PLACES.get(name) ?? name, cut(figures[name]));
  return stored;
}

function decodeFigures(stored: StoredFigures): Record<string, number> {
  const figures: Record<string, number> = {};
  for (let at = 0; at < stored.length; at += 2) {
    const name = stored[at];
    figures[typeof name === 'number' ? FIGURE_NAMES[name] : name] = Number(stored[at + 1]);
  }
  return figures;
}

function encodeConstituent({ text, head, modifier, position, link }: Constituent): StoredConstituent {
  if (!head || !modifier) return text;
  const [first, second, isBefore] = [
    encodeConstituent(head),
    encodeConstituent(modifier),
    Number(position === 'before'),
  ];
  return link === undefined ? [text, first, second, isBefore] : [text, first, second, isBefore, link];
}

function decodeConstituent(stored: StoredConstituent): Constituent {
  if (typeof stored === 'string') return { text: stored };
  const whole: Constituent = {
    text: stored[0],
    head: decodeConstituent(stored[1]),
    modifier: decodeConstituent(stored[2]),
    position: stored[3] ? 'before' : 'after',
  };
  if (stored.length > 4) whole.link = stored[4];
  return whole;
}

/** `cut` shortens the weights and the parts. */
export function encodeTerm(whole: UnrelatedTerm, cut = (figure: number): number => figure): EncodedTerm {
  const own: OwnDetails = [
    whole.key,
    whole.variants.map(({ form, text, frequency }) => [form, text === form ? '' : text, frequency]),
    whole.words.map(({ form, lemma, tag, upos }) => [form, lemma === form ? '' : lemma, tag, upos]),
    Number(whole.isKnown),
    encodeFigures(whole.weights, cut),
    encodeFigures(whole.parts, cut),
    encodeConstituent(whole.structure),
    whole.reliability,
    whole.partitions,
    whole.examples,
  ];
  const { term, score, frequency, documents, isName } = whole;
  const forms = formsOfTerm(whole).join('\n');
  return { term, score, frequency, documents, isName, forms, details: JSON.stringify(own) };
}

export function decodeTerm({ term, score, frequency, documents, isName, details }: EncodedTerm): LocatedTerm {
  return Object.assign(decodeDetails([JSON.parse(details), []]), {
    term,
    score,
    frequency,
    documents,
    isName,
  });
}

/** The JSON of `StoredDetails`. */
export function detailsJson({ details, broader, inTermbase }: TermToSave): string {
  return `[${details},${JSON.stringify(broader)}${inTermbase ? `,${JSON.stringify(inTermbase)}` : ''}]`;
}

export function decodeDetails([own, broader, inTermbase]: StoredDetails): TermDetails {
  const details: TermDetails = {
    key: own[0],
    variants: own[1].map(([form, text, frequency]) => ({ form, text: text || form, frequency })),
    words: own[2].map(([form, lemma, tag, upos]) => ({ form, lemma: lemma || form, tag, upos })),
    isKnown: own[3] === 1,
    weights: decodeFigures(own[4]),
    parts: decodeFigures(own[5]),
    structure: decodeConstituent(own[6]),
    reliability: own[7],
    broader,
    partitions: own[8],
    examples: own[9],
  };
  if (inTermbase) details.inTermbase = inTermbase;
  return details;
}
