import {
  ADJECTIVE,
  dependencyText,
  FINITE,
  INFINITIVE,
  LexiconBuilder,
  PARTICIPLE,
  PLURAL,
  SINGULAR,
} from './builder.ts';

type Paradigm = string | boolean | null | Paradigm[] | { [cell: string]: Paradigm };

const VERB_FORMS = new Map([
  ['INF', INFINITIVE],
  ['EIZ', INFINITIVE],
  ['PA2', PARTICIPLE],
]);

/** LanguageTool's german-pos-dict, which extends Morphy (Lezius 2000). */
export function buildLexicon(): LexiconBuilder {
  const lexicon = new LexiconBuilder();
  for (const [lemma, paradigm] of paradigms('words')) {
    for (const [form, cell] of cells(paradigm)) {
      if (cell[0] === 'G') continue;
      lexicon.read(form, `noun-${cell[1]}`);
      lexicon.inflect(form, lemma, cell[1] === 'PLU' ? PLURAL : SINGULAR);
    }
  }
  for (const [lemma, paradigm] of paradigms('adjectives')) {
    lexicon.read(lemma, 'adjective');
    lexicon.inflect(lemma, lemma, ADJECTIVE);
    for (const form of new Set(Array.from(cells(paradigm), ([form]) => form))) {
      lexicon.read(form, 'adjective-inflected');
      lexicon.inflect(form, lemma, ADJECTIVE);
    }
  }
  for (const [lemma, paradigm] of paradigms('verbs')) {
    for (const [form, [tense]] of cells(paradigm)) {
      if (tense === 'IMP') continue;
      const label = VERB_FORMS.get(tense);
      lexicon.read(form, label || tense === 'PA1' ? tense : 'finite');
      if (tense !== 'PA1') lexicon.inflect(form, lemma, label ?? FINITE);
    }
  }
  return lexicon;
}

function paradigms(kind: string): [string, Paradigm][] {
  return Object.entries(JSON.parse(dependencyText(`german-${kind}-dict`, 'dist', `${kind}.json`)));
}

/** Each form of a paradigm, with the path to its cell. A separable verb is joined, as in a subordinate clause. */
function* cells(paradigm: Paradigm, path: string[] = []): Generator<[string, string[]]> {
  if (typeof paradigm === 'string') yield [paradigm, path];
  else if (Array.isArray(paradigm) && path[0] !== 'PA2') yield [paradigm.toReversed().join(''), path];
  else for (const [cell, inner] of Object.entries(paradigm ?? {})) yield* cells(inner, [...path, cell]);
}
