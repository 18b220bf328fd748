import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bracket } from '../../../core/terms/bracketing/bracket.ts';
import { AttestedPhrases, lemmaKey } from '../../../core/terms/bracketing/evidence.ts';
import { structureOf, TermHierarchy } from '../../../core/terms/bracketing/relations.ts';

/** Words are nouns unless tagged, as in `of/ADP`. A final s is a plural. */
function wordsOf(phrase) {
  return phrase.split(' ').map((word) => {
    const [form, upos = 'NOUN'] = word.split('/');
    return { form, lemma: form.replace(/(?<=...)s$/, ''), upos, tag: '' };
  });
}

/** The bracketing, with `*` after each head. */
function parse(phrase, { language = 'en', known = [], corpus = {} } = {}) {
  const words = wordsOf(phrase);
  const attested = new AttestedPhrases(known);
  attested.add(Object.entries(corpus).map(([text, free]) => ({ words: wordsOf(text), traits: { free } })));
  const show = ({ from, parts }) => {
    if (!parts) return words[from].form;
    const sides = [`${show(parts.head)}*`, show(parts.modifier)];
    return `(${(parts.head.from < parts.modifier.from ? sides : sides.reverse()).join(' ')})`;
  };
  const tree = bracket(words, language, attested.evidenceFor(words));
  return { ...tree, shown: show(tree) };
}

test.each([
  ['en', 'heat shock promoter', '((heat shock*) promoter*)'],
  ['en', 'chronic/ADJ heart failure', '(chronic (heart failure*)*)'],
  ['en', 'highly/ADV active/ADJ therapy', '((highly active*) therapy*)'],
  ['en', 'low/ADJ level of/ADP the/DET protein', '((low level*)* protein)'],
  ['en', 'type 2/NUM diabetes', '((type* 2) diabetes*)'],
  ['en', "Crohn 's/PART disease", '(Crohn disease*)'],
  ['fr', 'cellule souche embryonnaire/ADJ', '((cellule* souche)* embryonnaire)'],
  ['fr', 'haute/ADJ tension', '(haute tension*)'],
  ['fr', 'calcul de/ADP la/DET valeur nette/ADJ', '(calcul* (valeur* nette))'],
  ['de', 'Leistung der/DET Pumpe', '(Leistung* Pumpe)'],
  ['ja', '細胞 の/ADP 壁', '(細胞 壁*)'],
])('word order alone, in %s: %s', (language, phrase, shown) => {
  expect(parse(phrase, { language }).shown).toBe(shown);
});

test('the corpus overrules word order, and a known term overrules the corpus', () => {
  const corpus = { 'coat protein': 7, 'spore coat': 1 };
  expect(parse('spore coat proteins')).toMatchObject({
    shown: '((spore coat*) proteins*)',
    reliability: 0.5,
  });
  expect(parse('spore coat proteins', { corpus })).toMatchObject({
    shown: '(spore (coat proteins*)*)',
    reliability: 0.8,
    anchors: [{ from: 1, to: 3, origin: 'corpus' }],
  });
  expect(parse('spore coat proteins', { corpus, known: ['Spore coat'] })).toMatchObject({
    shown: '((spore coat*) proteins*)',
    reliability: 1,
  });
});

test('an island may hold a preposition', () => {
  const settings = { language: 'fr', corpus: { 'pompe à/ADP chaleur': 3 } };
  expect(parse('pompes à/ADP chaleur réversibles/ADJ', settings).shown).toBe(
    '((pompes* chaleur)* réversibles)',
  );
});

test('a phrase is no evidence for its own parts', () => {
  const phrase = 'seasonal/ADJ coefficient of/ADP performance';
  const corpus = { [phrase]: 3, 'seasonal/ADJ coefficient': 3, 'coefficient of/ADP performance': 2 };
  expect(parse(phrase, { corpus }).shown).toBe('(seasonal (coefficient* performance)*)');
});

test('any words and evidence give a tree whose parts lie within it, apart', () => {
  const tags = fc.array(fc.constantFrom('NOUN', 'ADJ', 'ADV', 'ADP', 'DET', 'CCONJ', 'PUNCT'), {
    minLength: 1,
    maxLength: 8,
  });
  const check = ({ from, to, parts, reliability }) => {
    expect(reliability > 0 && reliability <= 1).toBe(true);
    if (!parts) return expect(to - from).toBe(1);
    const [left, right] = [parts.head, parts.modifier].sort((a, b) => a.from - b.from);
    expect([left.from, left.to <= right.from, right.to]).toEqual([from, true, to]);
    for (const part of [left, right]) check(part);
  };
  const property = fc.property(
    tags,
    fc.func(fc.nat(3)),
    fc.constantFrom('en', 'fr', 'ja'),
    (list, chance, language) => {
      const evidence = {
        frequency: ({ from, to }) => chance(from, to),
        isKnown: ({ from, to }) => chance(to, from) === 0,
      };
      check(
        bracket(
          list.map((upos) => ({ form: 'word', upos })),
          language,
          evidence,
        ),
      );
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test('terms are narrower than their heads, also within a closed compound', () => {
  const phrases = ['Pumpe', 'Wärmepumpe', 'reversible/ADJ Wärmepumpe', 'Pumpe für/ADP Sole'];
  const terms = phrases.map((phrase) => ({ term: phrase.replace(/\/\w+/g, ''), words: wordsOf(phrase) }));
  const hierarchy = new TermHierarchy();
  for (const { term, words } of terms) hierarchy.add(term, lemmaKey(words));
  const relations = terms
    .map((term) => structureOf(term, 'de', new AttestedPhrases()))
    .map(({ structure, headKeys }, i) => ({
      structure,
      broader: hierarchy.relate(terms[i].term, i + 1, headKeys),
    }))
    .map((related, i) => ({ ...related, narrower: hierarchy.narrower(i + 1) }));
  const ranks = (kind) => relations.map((one) => one[kind].map(({ rank }) => rank));
  expect(ranks('broader')).toEqual([[], [1], [2, 1], [1]]);
  expect(ranks('narrower')).toEqual([[2, 4], [3], [], []]);
  expect(relations[3].structure).toEqual({
    text: 'Pumpe für Sole',
    head: { text: 'Pumpe' },
    modifier: { text: 'Sole' },
    position: 'after',
    link: 'für',
  });
});
