import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageOf } from '../../core/languages/registry.ts';
import { concordance } from '../../core/patterns/concordance.ts';
import { countMatches, MatchTotals } from '../../core/patterns/counts.ts';
import { PatternMatcher } from '../../core/patterns/matcher.ts';
import { tokenisations } from '../../core/patterns/phrases.ts';
import { parsePattern } from '../../core/patterns/syntax.ts';
import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { parsePatternFile } from '../../formats/patterns/read.ts';

/** Each token is form/UPOS/lemma/features/tag. */
function sentence(text) {
  let start = 0;
  return text.split(' ').map((token) => {
    const [form, upos = 'X', lemma, feats = '', tag = ''] = token.split('/');
    start += form.length + 1;
    return {
      form,
      upos,
      lemma: lemma || form,
      feats,
      tag,
      relation: '',
      head: 0,
      start: start - form.length - 1,
    };
  });
}

const streamOf = (...texts) => new TokenStreamBuilder().add(1, 0, texts.map(sentence)).build();
const found = (stream, pattern, options) =>
  countMatches(stream, new PatternMatcher(pattern, options)).map(({ text }) => text);

const BLADES = streamOf(
  'Long/ADJ rotor/NOUN blades/NOUN/blade/Case=Acc,Nom|Number=Plur of/ADP the/DET turbine/NOUN are/AUX/be 3/NUM ./PUNCT',
  'Rotation/NOUN *',
);

describe('the one-line syntax', () => {
  test.each([
    ['ADJ? NOUN{2}', ['long rotor blades', 'rotor blades']],
    ['ADJ NOUN+', ['long rotor', 'long rotor blades']],
    ['NOUN of DET? NOUN', ['blades of the turbine']],
    ['(ADJ | DET) NOUN', ['long rotor', 'the turbine']],
    ['ADJ NOUN|AUX NUM', ['long rotor', 'are 3']],
    ['"LONG Rotor" _', ['long rotor blades']],
    ['NOUN[Number=Plur]', ['blades']],
    ['[Case=Nom|Number=Plur]', ['blades']],
    ['NOUN[Number!=Plur & form!=rot*]', ['turbine']],
    ['[lemma=be|blade] []', ['blades of', 'are 3']],
    ['[form=*t*n]', ['rotation']],
    ['[form="*"]', ['*']],
    ['[tag=NNS]', ['blades']],
    ['NOUN !(NOUN|ADP|X)', ['turbine are']],
    ['PUNCT NOUN', []],
    ['constructor | __proto__ | INTJ?', []],
  ])('%s', (pattern, expected) => {
    expect(found(BLADES, parsePattern(pattern))).toEqual(expected);
  });

  test.each([
    ['', 'at its end: expected a word'],
    ['ADJ NN', 'character 5: NN is no universal tag'],
    ['(ADJ NOUN', 'a ")" is missing'],
    ['NOUN) ADJ', 'closes nothing'],
    ['NOUN**', 'character 6'],
    ['NOUN{3,2}', 'allows no token'],
    ['NOUN{99}', 'at most 32'],
    ['[lemma=be', 'expected a test'],
    ['[colour=red]', '"colour" is not form'],
    ['[upos=nn]', 'NN is no universal tag'],
    ['Number=Plur', 'square brackets'],
    ['"open', 'never closed'],
    ['!(ADJ NOUN)', 'single token'],
    ['('.repeat(5000), 'nested too deep'],
  ])('refuses %.20s', (pattern, reason) => {
    expect(() => parsePattern(pattern)).toThrow(reason);
  });

  test('refuses a pattern that expands too far', () => {
    expect(() => new PatternMatcher(parsePattern('(((_{32}){32}){32}){32}'))).toThrow('too large');
  });
});

describe('matching', () => {
  test('repetition stops at 8 tokens, unless the pattern or the caller asks for more', () => {
    const stream = streamOf('a '.repeat(12).trim());
    const longest = (pattern, options) =>
      found(stream, parsePattern(pattern), options).at(-1).split(' ').length;
    expect([longest('a+'), longest('a{10}'), longest('a+', { maxLength: 11 })]).toEqual([8, 10, 11]);
  });

  test('the longest matches do not overlap', () => {
    expect(found(BLADES, parsePattern('ADJ* NOUN+'), { longest: true })).toEqual([
      'long rotor blades',
      'turbine',
      'rotation',
    ]);
  });

  test('agrees with regular expressions over letters', () => {
    const letter = fc.constantFrom('a', 'b', 'c');
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        letter,
        fc
          .tuple(tie('expression'), fc.constantFrom(' ', '|'), tie('expression'))
          .map((parts) => `(${parts.join('')})`),
        fc
          .tuple(tie('expression'), fc.constantFrom('?', '*', '+', '{2}', '{0,2}', '{2,}'))
          .map(([part, count]) => `(${part}${count})`),
      ),
    }));
    const property = fc.property(
      expression,
      fc.array(letter, { minLength: 1, maxLength: 7 }),
      (pattern, letters) => {
        const model = new RegExp(`^${pattern.replaceAll(' ', '')}$`);
        const spans = letters.flatMap((_, from) => letters.slice(from).map((_, i) => [from, from + i + 1]));
        const matches = [];
        new PatternMatcher(parsePattern(pattern)).forEachMatch(streamOf(letters.join(' ')), (from, to) =>
          matches.push([from, to]),
        );
        expect(matches).toEqual(spans.filter(([from, to]) => model.test(letters.slice(from, to).join(''))));
      },
    );
    fc.assert(property, { seed: 5, numRuns: 400 });
  });

  test('counts what a list of the matches holds', () => {
    const words = fc.sample(
      fc.integer({ min: 0, max: 40 }).map((n) => (n % 2 ? `w${n >> 1}` : `W${n >> 1}`)),
      { seed: 5, numRuns: 5000 },
    );
    const expected = new Map();
    for (let i = 3; i <= words.length; i++) {
      const text = words
        .slice(i - 3, i)
        .join(' ')
        .toLowerCase();
      expected.set(text, (expected.get(text) ?? 0) + 1);
    }
    const counts = countMatches(streamOf(words.join(' ')), new PatternMatcher(parsePattern('_{3}')));
    expect(counts.map(({ text, frequency }) => [text, frequency])).toEqual([...expected]);
  });

  test('a text that is split among shards counts as one document', () => {
    const counts = countMatches(streamOf('hub'), new PatternMatcher(parsePattern('hub')));
    const totals = new MatchTotals()
      .add(counts, '1:0')
      .add(counts, '1:0')
      .add(counts, '2:0')
      .add(counts)
      .add(counts);
    expect(totals.ranked()).toEqual([{ text: 'hub', frequency: 5, documents: 4 }]);
  });

  test('a concordance line holds the text around its match, within the sentence', () => {
    const lines = concordance(BLADES, new PatternMatcher(parsePattern('[form=rot*]')), { width: 2 });
    expect(lines).toMatchObject([
      { left: 'Long ', match: 'rotor', right: ' blades of', offset: 5 },
      { left: '', match: 'Rotation', right: ' *' },
    ]);
  });

  test('a phrase is read both as spaced and as running text', () => {
    expect(tokenisations('L’énergie  éolienne', languageOf('fr').conventions)).toEqual([
      ["l'énergie", 'éolienne'],
      ["l'", 'énergie', 'éolienne'],
    ]);
  });
});

describe('pattern XML', () => {
  const TAGGED = streamOf('hub/NOUN///NN hubs/NOUN/hub//NNS Vestas/PROPN///NP 007/NUM///NUM é/SYM///SYM');
  const file = (tests, attributes = 'len="1"') =>
    `<patterns><pattern ${attributes}>${tests}</pattern></patterns>`;
  const tag = (attributes) => file(`<p key="pos" position="0" ${attributes}/>`);

  test.each([
    [tag('values="nn"'), ['hub', 'hubs', 'vestas', '007']],
    [tag('values="nn" match="prefix"'), ['hub', 'hubs']],
    [tag('values="NN  np" match="exact"'), ['hub', 'vestas']],
    [tag('values="propn" match="universal"'), ['vestas']],
    [file('<p key="upos" position="0" values="NUM"/>'), ['007']],
    [file('<p key="token" position="0" values="007 &#233;"/>'), ['007', 'é']],
    [file('<p key="lemma" position="-1" values="hub"/>', 'len="2"'), ['hub hubs']],
    [
      file('<p key="lemmas" position="0" values="hub"/><p key="tokens" position="0" values="hubs"/>'),
      ['hubs'],
    ],
    [file('', 'len="5"'), ['hub hubs vestas 007 é']],
    [file('', 'len="1" ignore="1"'), []],
    ['# one-line patterns\r\nPROPN\r\n\r\nNUM', ['vestas', '007']],
  ])('%s', (text, expected) => {
    expect(found(TAGGED, parsePatternFile(text))).toEqual(expected);
  });

  test('Penn tags and universal names both work on text that has only universal tags', () => {
    expect(found(BLADES, parsePatternFile(tag('values="jj dt"')))).toEqual(['long', 'the']);
    expect(found(BLADES, parsePatternFile(tag('values="adj"')))).toEqual(['long']);
    expect(found(BLADES, parsePatternFile(tag('values="nns"'), { tagMatch: 'exact' }))).toEqual(['blades']);
  });

  test.each([
    [file('', 'len="9"'), 'p.xml: pattern 1: len must be'],
    [file('<p key="pos" position="1" values="nn"/>'), 'position must be from 0 to 0'],
    [file('<p key="stem" position="0" values="x"/>'), 'not "stem"'],
    [tag('values=" "'), 'no values'],
    [tag('values="nn" match="fuzzy"'), 'not "fuzzy"'],
    ['<patterns>\n<pattern></patterns>', 'p.xml:2: is not well-formed'],
    ['<rules/>', 'not a pattern file'],
    ['<patterns/>', 'holds no <pattern>'],
    ['NOUN\nADJ (', 'p.xml:2: pattern'],
    ['', 'holds no patterns'],
  ])('refuses %s', (text, reason) => {
    expect(() => parsePatternFile(text, { name: 'p.xml' })).toThrow(reason);
  });
});
