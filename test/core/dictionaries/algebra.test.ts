import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  add,
  intersect,
  reprob,
  restrictDomain,
  subtractDomain,
} from '../../../core/dictionaries/algebra.ts';
import { compose } from '../../../core/dictionaries/compose.ts';
import { filter, keepMutual } from '../../../core/dictionaries/filter.ts';
import { lowercase } from '../../../core/dictionaries/lowercase.ts';
import { mapEntries, probabilityOf, tokenCount } from '../../../core/dictionaries/ptd.ts';
import { addSums, compare, statistics, statisticsOf, sumsOf } from '../../../core/dictionaries/statistics.ts';
import { arbitraryPtd, expectSamePtd, ptdOf } from '../../support/ptd.ts';

const WORDS = ['a', 'A', 'b', 'Straße', 'STRASSE', '(none)', '__proto__', '42'];
const anyPtd = arbitraryPtd(fc.constantFrom(...WORDS));
const countedPtd = arbitraryPtd(fc.constantFrom(...WORDS), fc.integer({ min: 1, max: 1000 }));
const always = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 150 });
const mass = ({ translations }) => [...translations.values()].reduce((sum, share) => sum + share, 0);

describe('add', () => {
  test('weights a shared word by its relative frequency, not its count', () => {
    const small = ptdOf({ rede: [3, { net: 1 }], o: [1, {}] });
    const large = ptdOf({ rede: [100, { network: 1 }], o: [300, {}] });
    expectSamePtd(add(small, large), ptdOf({ rede: [103, { net: 0.75, network: 0.25 }], o: [301, {}] }));
  });

  test('takes the second entry when neither was counted, and keeps a count that only the first has', () => {
    const first = ptdOf({ '(none)': [0, { the: 0.5 }], rede: [2, { net: 1 }] });
    const second = ptdOf({ '(none)': [0, { of: 0.2 }], rede: [0, {}] });
    expectSamePtd(add(first, second), ptdOf({ '(none)': [0, { of: 0.2 }], rede: [2, { net: 1 }] }));
  });

  test('commutes, sums the sizes, and leaves probabilities alone when a dictionary meets itself', () => {
    always(countedPtd, countedPtd, (a, b) => {
      expectSamePtd(add(a, b), add(b, a));
      expect(tokenCount(add(a, b))).toBe(tokenCount(a) + tokenCount(b));
      expectSamePtd(
        add(a, a),
        mapEntries(a, (entry) => ({ ...entry, count: 2 * entry.count })),
      );
    });
  });
});

test('intersection takes the lower figures, in either order', () => {
  const translated = anyPtd.map((ptd) =>
    mapEntries(ptd, (entry) => (entry.translations.size ? entry : undefined)),
  );
  always(translated, translated, (a, b) => {
    const both = intersect(a, b);
    expectSamePtd(both, intersect(b, a));
    expectSamePtd(intersect(a, a), a);
    for (const [word, { translations }] of both) {
      for (const [other, share] of translations) {
        expect(share).toBe(Math.min(probabilityOf(a, word, other), probabilityOf(b, word, other)));
      }
    }
  });
});

describe('compose', () => {
  test('sums over the pivots, and can leave out the empty word', () => {
    const first = ptdOf({ rede: [7, { net: 0.5, web: 0.25, '(none)': 0.25 }], mar: [1, { sea: 1 }] });
    const second = ptdOf({
      net: [1, { filet: 0.5, réseau: 0.5 }],
      web: [9, { réseau: 1 }],
      '(none)': [0, { de: 1 }],
    });
    expectSamePtd(compose(first, second), ptdOf({ rede: [7, { réseau: 0.5, filet: 0.25, de: 0.25 }] }));
    expectSamePtd(
      compose(first, second, { throughEmptyWord: false }),
      ptdOf({ rede: [7, { réseau: 0.5, filet: 0.25 }] }),
    );
  });

  test('is associative, has an identity, and makes no mass', () => {
    const identity = new Map(WORDS.map((word) => [word, { count: 1, translations: new Map([[word, 1]]) }]));
    const translated = (ptd) => mapEntries(ptd, (entry) => (entry.translations.size ? entry : undefined));
    always(anyPtd, anyPtd, anyPtd, (a, b, c) => {
      expectSamePtd(compose(compose(a, b), c), compose(a, compose(b, c)));
      expectSamePtd(compose(a, identity), translated(a));
      for (const [word, entry] of compose(a, b))
        expect(mass(entry)).toBeLessThanOrEqual(mass(a.get(word)) + 1e-12);
    });
  });
});

test('reprob makes each entry sum to 1, and drops only those of little mass', () => {
  always(anyPtd, (ptd) => {
    const scaled = reprob(ptd);
    for (const [word, entry] of ptd) expect(scaled.has(word)).toBe(mass(entry) > 0.1);
    for (const entry of scaled.values()) expect(mass(entry)).toBeCloseTo(1, 12);
  });
});

describe('lowercase', () => {
  test('keeps the translations of words that were never counted', () => {
    const ptd = ptdOf({ Rede: [0, { Net: 0.5, net: 0.5 }], rede: [0, { web: 1 }] });
    expectSamePtd(lowercase(ptd), ptdOf({ rede: [0, { net: 0.5, web: 0.5 }] }));
  });

  test('keeps the tokens and the mass that they carry, and is idempotent', () => {
    const carried = (ptd) => [...ptd.values()].reduce((sum, entry) => sum + entry.count * mass(entry), 0);
    always(anyPtd, (ptd) => {
      const lower = lowercase(ptd);
      expect(tokenCount(lower)).toBe(tokenCount(ptd));
      expect(carried(lower)).toBeCloseTo(carried(ptd), 8);
      expectSamePtd(lowercase(lower), lower);
    });
  });
});

test('subtracting and restricting split a dictionary, whose parts add up to the whole', () => {
  always(anyPtd, anyPtd, (ptd, domain) => {
    const parts = [subtractDomain(ptd, domain), restrictDomain(ptd, domain)];
    expectSamePtd(add(...parts), ptd);
    const { meanBestProbability, ...exact } = statistics(ptd);
    expect(statisticsOf(addSums(parts.map(sumsOf)))).toEqual({
      ...exact,
      meanBestProbability: expect.closeTo(meanBestProbability, 12),
    });
  });
});

test('a filtered pair mirrors itself, and filtering again changes nothing', () => {
  const pairsOf = (ptd, order) =>
    [...ptd]
      .flatMap(([word, entry]) => [...entry.translations.keys()].map((other) => order([word, other]).join()))
      .sort();
  always(anyPtd, anyPtd, (a, b) => {
    const [forward, backward] = [filter(a), filter(b)];
    expectSamePtd(filter(forward), forward);
    expect(pairsOf(keepMutual(forward, backward), (pair) => pair)).toEqual(
      pairsOf(keepMutual(backward, forward), (pair) => pair.reverse()),
    );
  });
});

test('no operation changes its inputs', () => {
  always(anyPtd, anyPtd, (a, b) => {
    const before = structuredClone([a, b]);
    for (const operation of [add, intersect, compose, keepMutual, subtractDomain, compare]) operation(a, b);
    for (const operation of [lowercase, reprob, filter, statistics]) operation(a);
    expect([a, b]).toEqual(before);
  });
});

test('an empty dictionary has statistics of zero', () => {
  expect(new Set(Object.values(statistics(new Map())))).toEqual(new Set([0, '']));
});
