import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TagConverter } from '../../../core/tagsets/converter.ts';
import { FeatureStructure } from '../../../core/tagsets/interset/feature-structure.ts';
import { ENUMERATED_FEATURES, FEATURES, priorityFeatures } from '../../../core/tagsets/interset/features.ts';
import { replacementsFor, similarity } from '../../../core/tagsets/interset/replacements.ts';
import { enforcePermittedValues, permittedTrie } from '../../../core/tagsets/interset/trie.ts';
import { featsOf, fromUniversal, uposOf } from '../../../core/tagsets/interset/universal.ts';
import {
  isValidValue,
  knownValues,
  sameValues,
  structureToString,
} from '../../../core/tagsets/interset/values.ts';
import { detectTagset, TAGSETS, tagsetNamed } from '../../../core/tagsets/tagsets.ts';
import { tagToUniversal } from '../../../core/tagsets/universal-tags.ts';

const { parse } = FeatureStructure;

describe('a feature structure', () => {
  test.each([[[['pres', 'fut']]], [['pres', 'fut']], [['pres|fut|pres']]])(
    'takes several values as %j',
    (values) => {
      const structure = new FeatureStructure().set('tense', ...values);
      expect(structure.get('tense')).toEqual(['pres', 'fut']);
      expect(structure.getJoined('tense')).toBe('fut|pres');
      expect(structure.set('tense').getList('tense')).toEqual(['']);
    },
  );

  test('refuses what it does not know, except in replaceAll, which also clears the rest', () => {
    const structure = parse('pos=noun|case=nom');
    expect(() => structure.set('number', 'many')).toThrow('"many" is not a value of number');
    expect(() => structure.set('constructor', 'x')).toThrow('unknown feature');
    expect(structure.replaceAll({ pos: 'verb', colour: 'red' }).toObject()).toEqual({ pos: 'verb' });
  });

  test.each([
    ['pos=noun|number=plu|negativeness=neg', 'pos=noun|polarity=neg|number=plur'],
    ['pos=adj|adjtype=det|poss=poss', 'pos=adj|prontype=prn|poss=yes'],
    ['prontype=dem|adjtype=det', 'prontype=dem'],
    ['punctype=symb|pos=punc', 'pos=sym'],
    ['tense=nar|politeness=pol', 'polite=form|tense=past|evident=nfh'],
  ])('reads the old names in %s', (old, current) => {
    expect(parse(old).format()).toBe(current);
  });

  test('shares nothing with its clone or with what it was given', () => {
    const other = { forms: ['a|b'] };
    const structure = new FeatureStructure({ gender: ['masc', 'fem'], other });
    const copy = structure.clone();
    other.forms.push('c');
    structure.getList('gender').pop();
    structure.set('other');
    expect(String(copy)).toBe('[gender="fem|masc", other={"forms" => ["a|b"]}]');
    expect(String(structure)).toBe('[gender="fem|masc"]');
  });

  test('answers predicates for any of its values', () => {
    const either = parse('pos=noun,adj|prontype=ind');
    expect([either.isNoun(), either.isAdjective(), either.isPronoun(), either.isVerb()]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(parse('pos=adj|numtype=ord').isNumeral()).toBe(true);
    expect([parse('pos=conj|conjtype=sub').isSubordinator(), parse('conjtype=sub').isSubordinator()]).toEqual(
      [true, false],
    );
  });
});

test('values are validated, compared and printed', () => {
  expect([['masc', 'fem'], 'masc|fem', [], ''].map((value) => isValidValue('gender', value))).not.toContain(
    false,
  );
  expect([
    isValidValue('gender', [['masc']]),
    isValidValue('colour', ''),
    isValidValue('tagset', 'penn'),
  ]).not.toContain(true);
  expect(knownValues('puncside')).toEqual(['ini', 'fin', '']);
  expect(priorityFeatures().slice(0, 3)).toEqual(['pos', 'extpos', 'abbr']);
  expect([sameValues(['a', 'b'], ['b', 'a']), sameValues(['a'], 'a')]).toEqual([true, false]);
  expect(structureToString({ b: [1], a: '$"' })).toBe('{"a" => "\\$\\"", "b" => ["1"]}');
});

test('a value that is not permitted gives way to its best replacement', () => {
  expect(replacementsFor('pos', 'num').slice(0, 5)).toEqual(['adj', 'noun', 'verb', '', 'part']);
  expect(similarity('number', ['dual'], ['plur'])).toBe(1 / 2);
  const trie = permittedTrie(['pos=noun|number=sing', 'pos=noun|number=plur'].map(parse));
  expect(enforcePermittedValues(parse('pos=adj|number=dual|case=nom'), trie).format()).toBe(
    'pos=noun|number=plur',
  );
  expect(() => enforcePermittedValues(parse('_'), permittedTrie([]))).toThrow('no tags');
});

test('universal features that Interset lacks come back in their place', () => {
  const feats = 'Case=Acc,Nom|Deixis=Prox|Number=Sing|Number[psor]=Plur|NumType=Card';
  const structure = fromUniversal('PRON', feats);
  expect([uposOf(structure), featsOf(structure)]).toEqual(['PRON', feats]);
});

describe('tagsets', () => {
  test.each([
    ['treetagger-en', 'VVZ', 'VERB', 'Number=Sing|Person=3|Tense=Pres|VerbForm=Fin'],
    ['treetagger-en', 'NPS', 'PROPN', 'Number=Plur'],
    ['treetagger-fr', 'VER:pper', 'VERB', 'Tense=Past|VerbForm=Part'],
    ['treetagger-fr', 'PRP:det', 'ADP', 'AdpType=Prep|PronType=Art'],
    ['eagles', 'AQ0MP0', 'ADJ', 'Gender=Masc|Number=Plur'],
    ['eagles', 'PP3CSD00', 'PRON', 'Case=Dat|Number=Sing|Person=3|PronType=Prs'],
    ['cgn', 'N|soort|mv|basis', 'NOUN', 'Degree=Pos|Number=Plur'],
    ['cgn', 'SPEC(deeleigen)', 'PROPN', ''],
    ['ipadic', '名詞,固有名詞,組織,*', 'PROPN', 'NameType=Com'],
  ])('%s reads %s', (name, tag, upos, feats) => {
    expect(tagToUniversal(tag, tagsetNamed(name))).toEqual({ upos, feats });
  });

  test.each([
    ['DT JJ NN NNP .', 'penn'],
    ['DT JJ NN NP SENT', 'treetagger-en'],
    ['ART ADJA NN NN', 'stts'],
    ['ADJ NOM PRP', 'treetagger-fr'],
    ['ADJ NOUN ADP', 'ud'],
    ['red green NN', undefined],
  ])('%s is detected as %s', (tags, name) => {
    expect(detectTagset(tags.split(' '))?.name).toBe(name);
  });

  test.each([
    ['stts', 'ART', 'der', 'penn', 'DT'],
    ['stts', 'KOUS', 'dass', 'penn', 'IN'],
    ['ud', 'PUNCT', ',', 'stts', '$,'],
    ['ud', 'PRON Poss=Yes|PronType=Prs', 'my', 'penn', 'PRP$'],
    ['ud', 'VERB Number=Sing|Person=3|Tense=Past|VerbForm=Fin', 'turn', 'penn', 'VBD'],
    ['ud', 'ADJ Case=Gen|Gender=Fem|Number=Plur', 'nový', 'pdt', 'AAFP2----1A----'],
    ['penn', 'VBZ', 'have', 'treetagger-en', 'VHZ'],
    ['penn', 'VBZ', 'turn', 'treetagger-en', 'VVZ'],
  ])('%s %s of "%s" is, in %s, %s', (from, tag, lemma, to, expected) => {
    expect(new TagConverter(tagsetNamed(from), tagsetNamed(to)).convert(tag, lemma)).toBe(expected);
  });

  const pair = fc
    .constantFrom(...ENUMERATED_FEATURES)
    .chain((name) => fc.constantFrom(...FEATURES[name].values).map((value) => [name, value]));

  test.each(TAGSETS.map((tagset) => [tagset.name, tagset]))(
    '%s encodes anything as a tag that it knows',
    (_, tagset) => {
      fc.assert(
        fc.property(fc.array(pair), fc.string(), (pairs, text) => {
          const structure = new FeatureStructure(Object.fromEntries(pairs));
          expect(tagset.knows(tagset.encode(structure))).toBe(true);
          expect(tagset.knows(tagset.encodeStrict(structure))).toBe(true);
          expect(tagset.decode(text) !== undefined).toBe(tagset.knows(text));
        }),
        { seed: 1, numRuns: 25 },
      );
    },
  );
});
