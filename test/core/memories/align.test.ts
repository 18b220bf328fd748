import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignSentences } from '../../../core/memories/align.ts';
import { correctedPairs, recut } from '../../../core/memories/corrections.ts';
import { sentencesIn } from '../../../core/memories/link.ts';
import { textsOf } from '../../../core/memories/pair.ts';
import { inventedPairs } from '../../support/parallel-text.ts';
import { SENTENCE_PAIRS } from '../../support/translated-documents.ts';

const align = (texts, dictionary) =>
  alignSentences([texts.map((side) => side.map((text) => ({ text, endsParagraph: false })))], dictionary)[0];
const sideOf = (pairs, side) => pairs.map((pair) => pair[side]);

function pairsFound(texts, dictionary) {
  return correctedPairs(['a', 'b'], texts, align(texts, dictionary).links, []).map(textsOf);
}

/** Two languages that share no spelling and no number, so that only a learnt dictionary can tell. */
const invented = (count, seed) =>
  inventedPairs(count, seed).map(({ source, target }) =>
    [source, target].map((words) => `${words.join(' ')}.`),
  );

test('sentences that a translator joined or divided make one pair', () => {
  const [a, b, c, d] = SENTENCE_PAIRS.slice(10);
  const joined = (first, second) => `${first.slice(0, -1)} ; ${second}`;
  const [before, after] = [SENTENCE_PAIRS.slice(0, 10), SENTENCE_PAIRS.slice(14)];
  const found = pairsFound([
    [...sideOf(before, 0), a[0], b[0], joined(c[0], d[0]), ...sideOf(after, 0)],
    [...sideOf(before, 1), joined(a[1], b[1]), c[1], d[1], ...sideOf(after, 1)],
  ]);
  expect(found).toEqual([
    ...before,
    [`${a[0]} ${b[0]}`, joined(a[1], b[1])],
    [joined(c[0], d[0]), `${c[1]} ${d[1]}`],
    ...after,
  ]);
});

test.each([
  ['a missing chapter', (pairs) => pairs.toSpliced(150, 130)],
  ['a preface', (pairs) => [...invented(60, 2), ...pairs]],
  [
    'a moved passage',
    (pairs) => [...pairs.slice(0, 50), ...pairs.slice(70, 300), ...pairs.slice(50, 70), ...pairs.slice(300)],
  ],
])('%s does not derail what follows', (_, change) => {
  const pairs = invented(400, 1);
  const translated = change(pairs);
  const expected = pairs.filter((pair) => translated.includes(pair)).map(String);
  const found = pairsFound([sideOf(pairs, 0), sideOf(translated, 1)]).filter((pair) => pair.every(Boolean));
  const right = found.filter((pair) => expected.includes(String(pair))).length;
  expect(right / expected.length).toBeGreaterThan(0.98);
  expect(right / found.length).toBeGreaterThan(0.98);
});

test('a dictionary decides what length cannot', () => {
  const texts = [
    ['Aaa bbb ccc.', 'Ddd eee fff.', 'Ggg hhh iii.', 'Jjj kkk lll.'],
    ['Mmm nnn ooo.', 'Ppp qqq rrr.', 'Sss ttt uuu.'],
  ];
  const wordsOf = (text) => text.match(/\w+/g);
  for (const sources of [
    [0, 1, 2],
    [1, 2, 3],
  ]) {
    const pairs = sources.map((source, i) => [texts[0][source], texts[1][i]]);
    const dictionary = pairs.flatMap(([a, b]) => wordsOf(a).map((word, i) => [word, wordsOf(b)[i]]));
    expect(pairsFound(texts, dictionary)).toContainEqual(pairs[1]);
  }
});

test('unrelated texts are told from translations', () => {
  expect(align([sideOf(invented(100, 1), 0), sideOf(invented(100, 1), 1)]).isTranslation).toBe(true);
  expect(align([sideOf(invented(100, 1), 0), sideOf(invented(100, 2), 1)]).isTranslation).toBe(false);
});

test('every sentence is in exactly one link, whatever the texts', () => {
  const text = fc.array(fc.oneof(fc.constantFrom('', '1', 'Yes.', '是。'), fc.lorem()), {
    minLength: 1,
    maxLength: 14,
  });
  fc.assert(
    fc.property(text, text, (...texts) => {
      const { links } = align(texts);
      for (const side of [0, 1])
        expect(links.flatMap((link) => sentencesIn(link)[side]).sort((a, b) => a - b)).toEqual([
          ...texts[side].keys(),
        ]);
      expect(links.filter(({ confidence }) => !(confidence >= 0 && confidence <= 1))).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a correction is found again by its text, and frees the rest of the links that it touches', () => {
  const texts = [
    ['New.', 'A.', 'B.', 'C.'],
    ['Neu.', 'a.', 'b.', 'c.'],
  ];
  const links = [0, 1, 2, 3].map((i) => ({ from: [i, i], to: [i + 1, i + 1], confidence: 0.9 }));
  const correction = {
    id: 'x',
    documents: ['en', 'de'],
    from: [0, 0],
    sentences: [['A.', 'B.'], ['a.']],
    verdict: 'accepted',
  };
  const gone = { ...correction, sentences: [['C.'], ['no more.']] };
  const pairs = correctedPairs(['en', 'de'], texts, links, [correction, gone]);
  expect(pairs.map((pair) => [...textsOf(pair), pair.confidence])).toEqual([
    ['New.', 'Neu.', 0.9],
    ['A. B.', 'a.', 1],
    ['', 'b.', 0],
    ['C.', 'c.', 0.9],
  ]);
  expect(correctedPairs(['de', 'en'], texts.toReversed(), links, [correction]).map(textsOf)).toContainEqual([
    'a.',
    'A. B.',
  ]);
  expect(correctedPairs(['other', 'de'], texts, links, [correction]).map(textsOf)).toContainEqual([
    'A.',
    'a.',
  ]);

  expect(
    recut(pairs.slice(1, 3), [
      [1, 1],
      [1, 1],
    ]).map(textsOf),
  ).toEqual([
    ['A.', 'a.'],
    ['B.', 'b.'],
  ]);
  expect(() => recut(pairs.slice(1, 3), [[2, 1]])).toThrow('exactly the sentences');
  expect(() => recut([pairs[0], pairs[3]], [[2, 2]])).toThrow('do not follow');
});

test('Chinese sentences are joined without a space', () => {
  expect(
    textsOf({
      sentences: [
        ['好。', '走吧！'],
        ['Good.', 'Go!'],
      ],
    }),
  ).toEqual(['好。走吧！', 'Good. Go!']);
});
