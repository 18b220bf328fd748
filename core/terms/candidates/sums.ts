import { ANALYSIS_FIELDS, type CandidatePart, OCCURRENCE_FIELDS, TRAITS } from '../candidate.ts';
import { SKETCH_SIZE } from './neighbour-sketch.ts';

export interface AnalysisSum {
  analysis: string;
  frequency: number;
  caseShown: number;
}

/** Where forms occur. Those of a form lie together, in the order of the text. */
export interface Occurrences {
  /** The first occurrence of each form, followed by the number of occurrences. */
  starts: Uint32Array;
  /** Per occurrence: shard id, first token, length × 2 + maximal. */
  triples: Uint32Array;
}

/** One partition's parts, added up by form. */
export interface FormSums extends Occurrences {
  forms: string[];
  /** Per occurrence, the number of its text. */
  texts: Uint32Array;
  /** Per form: a row of `TRAITS`, two sketches of neighbours, its analyses, and the acronyms defined as it. */
  traits: Uint32Array;
  neighbours: Uint32Array;
  analyses: AnalysisSum[][];
  acronyms: Map<number, string[]>;
}

/** The parts must come in the same shard order for every partition. */
export function sumParts(parts: readonly CandidatePart[]): FormSums {
  const { forms, numberings } = numberForms(parts);
  const starts = new Uint32Array(forms.length + 1);
  parts.forEach(({ frequencies }, part) => {
    for (let i = 0; i < frequencies.length; i++) starts[numberings[part][i] + 1] += frequencies[i];
  });
  for (let form = 0; form < forms.length; form++) starts[form + 1] += starts[form];
  const sums: FormSums = {
    forms,
    starts,
    triples: new Uint32Array(3 * starts[forms.length]),
    texts: new Uint32Array(starts[forms.length]),
    traits: new Uint32Array(forms.length * TRAITS.length),
    neighbours: new Uint32Array(forms.length * 2 * SKETCH_SIZE),
    analyses: new Array(forms.length).fill(undefined),
    acronyms: new Map(),
  };

  const cursors = starts.slice();
  let firstText = 0;
  let splitText: string | null = null;
  parts.forEach((part, index) => {
    if (part.texts > 0) {
      if (part.splitText !== null && part.splitText === splitText) firstText--;
      splitText = part.splitText;
    }
    addOccurrences(sums, cursors, part, numberings[index], firstText);
    addAnalyses(sums, part, numberings[index]);
    firstText += part.texts;
  });
  return sums;
}

/** The distinct forms, and for each part the numbers of its own among them. */
function numberForms(parts: readonly CandidatePart[]): { forms: string[]; numberings: number[][] } {
  if (parts.length === 1) return { forms: parts[0].forms, numberings: [parts[0].forms.map((_, i) => i)] };
  const numbers = new Map<string, number>();
  const numberOf = (form: string): number => numbers.get(form) ?? numbers.set(form, numbers.size).size - 1;
  const numberings = parts.map((part) => part.forms.map(numberOf));
  return { forms: [...numbers.keys()], numberings };
}

function addOccurrences(
  { triples, texts, traits, neighbours }: FormSums,
  cursors: Uint32Array,
  part: CandidatePart,
  numbering: number[],
  firstText: number,
): void {
  const { occurrences, frequencies, shardId } = part;
  for (let i = 0, at = 0; i < numbering.length; i++) {
    const form = numbering[i];
    for (let n = 0; n < frequencies[i]; n++, at += OCCURRENCE_FIELDS) {
      const place = cursors[form]++;
      triples[3 * place] = shardId;
      triples[3 * place + 1] = occurrences[at];
      triples[3 * place + 2] = occurrences[at + 1];
      texts[place] = firstText + occurrences[at + 2];
      for (let bits = occurrences[at + 3]; bits !== 0; bits &= bits - 1)
        traits[form * TRAITS.length + 31 - Math.clz32(bits & -bits)]++;
    }
    for (let k = 0; k < 2 * SKETCH_SIZE; k++)
      neighbours[form * 2 * SKETCH_SIZE + k] |= part.neighbours[i * 2 * SKETCH_SIZE + k];
  }
}

function addAnalyses({ analyses, acronyms }: FormSums, part: CandidatePart, numbering: number[]): void {
  part.readings.forEach((analysis, i) => {
    const form = numbering[part.readingCounts[i * ANALYSIS_FIELDS]];
    const frequency = part.readingCounts[i * ANALYSIS_FIELDS + 1];
    const caseShown = part.readingCounts[i * ANALYSIS_FIELDS + 2];
    const sum = analyses[form]?.find((other) => other.analysis === analysis);
    if (sum) {
      sum.frequency += frequency;
      sum.caseShown += caseShown;
    } else if (analyses[form]) analyses[form].push({ analysis, frequency, caseShown });
    else analyses[form] = [{ analysis, frequency, caseShown }];
  });
  for (const [i, acronym] of part.definitions) {
    if (acronyms.has(numbering[i])) acronyms.get(numbering[i])?.push(acronym);
    else acronyms.set(numbering[i], [acronym]);
  }
}
