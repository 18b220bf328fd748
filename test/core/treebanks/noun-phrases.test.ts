import { describe, expect, test } from 'vitest';
import { headAndModifier } from '../../../core/treebanks/phrases/head-and-modifier.ts';
import { coordinatedPhrases, fitsSyntax, nounPhrases } from '../../../core/treebanks/phrases/noun-phrases.ts';

/** Words are `form/UPOS/head/relation`. */
function parsed(text) {
  return text.split(' ').map((word) => {
    const [form, upos, head, relation] = word.split('/');
    return { form, lemma: form, upos, tag: '', feats: '', relation, start: 0, head: Number(head) };
  });
}

function found(find, text) {
  const sentence = parsed(text);
  return find(sentence).map(({ positions }) => positions.map((i) => sentence[i].form).join(' '));
}

test('noun phrases are subtrees with content words at both ends', () => {
  const text = 'the/DET/2/det cost/NOUN/0/root of/ADP/5/case solar/ADJ/5/amod energy/NOUN/2/nmod';
  expect(found(nounPhrases, text)).toEqual(['cost', 'cost of solar energy', 'solar energy', 'energy']);
});

test('neighbours that the syntax keeps apart are no phrase', () => {
  const text = 'give/VERB/0/root farmers/NOUN/1/iobj water/NOUN/1/obj';
  expect(found(nounPhrases, text)).toEqual(['farmers', 'water']);
});

test.each([
  ['wind/NOUN/2/compound farm/NOUN/0/root', true],
  ['wind/NOUN/3/obl -/PUNCT/3/punct driven/VERB/4/amod pump/NOUN/0/root', true],
  ['wind/NOUN/0/ farm/NOUN/0/', true],
  ['storing/VERB/0/root energy/NOUN/1/obj', false],
  ['price/NOUN/3/nmod solar/ADJ/4/amod', false],
])('the syntax of %s allows a term: %s', (text, expected) => {
  expect(fitsSyntax(parsed(text), 0, text.split(' ').length)).toBe(expected);
});

describe('seeing through coordination', () => {
  test.each([
    ['wind/NOUN/4/compound and/CCONJ/3/cc solar/ADJ/1/conj energy/NOUN/0/root', ['wind energy']],
    [
      'wind/NOUN/6/compound ,/PUNCT/3/punct wave/NOUN/1/conj and/CCONJ/5/cc solar/ADJ/1/conj energy/NOUN/0/root',
      ['wind energy', 'wave energy'],
    ],
    ['énergie/NOUN/0/root éolienne/ADJ/1/amod et/CCONJ/4/cc solaire/ADJ/2/conj', ['énergie solaire']],
    [
      'storage/NOUN/0/root and/CCONJ/3/cc transport/NOUN/1/conj of/ADP/5/case gas/NOUN/1/nmod',
      ['storage of gas'],
    ],
    ['price/NOUN/0/root of/ADP/3/case oil/NOUN/1/nmod and/CCONJ/5/cc gas/NOUN/3/conj', ['price of gas']],
    [
      'prix/NOUN/0/root du/ADP/3/case gaz/NOUN/1/nmod et/CCONJ/6/cc du/ADP/6/case fioul/NOUN/3/conj',
      ['prix du fioul'],
    ],
    ['solar/ADJ/2/amod energy/NOUN/0/root and/CCONJ/4/cc wind/NOUN/2/conj', []],
    ['solar/ADJ/2/amod:shared cells/NOUN/0/root and/CCONJ/4/cc panels/NOUN/2/conj', ['solar panels']],
    ['a/NOUN/2/conj b/NOUN/1/conj', []],
  ])('%s', (text, expected) => {
    expect(found(coordinatedPhrases, text)).toEqual(expected);
  });
});

test.each([
  ['spore/NOUN/2/compound coat/NOUN/3/compound proteins/NOUN/0/root', 'proteins', 'spore coat'],
  ['small/ADJ/3/amod wind/NOUN/3/compound farm/NOUN/0/root', 'wind farm', 'small'],
  [
    'joint/ADJ/2/amod action/NOUN/0/root of/ADP/5/case the/DET/5/det genes/NOUN/2/nmod',
    'joint action',
    'genes',
  ],
  ['énergie/NOUN/0/root solaire/ADJ/1/amod thermique/ADJ/1/amod', 'énergie solaire', 'thermique'],
])('%s has its head and modifier from the syntax', (text, head, modifier) => {
  const sentence = parsed(text);
  const split = headAndModifier(sentence, { from: 0, to: sentence.length });
  const words = ({ from, to }) =>
    sentence
      .slice(from, to)
      .map(({ form }) => form)
      .join(' ');
  expect([words(split.head), words(split.modifier)]).toEqual([head, modifier]);
});
