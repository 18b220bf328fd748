import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PairNumbering } from '../../core/collections/pair-numbering.ts';

test('pairs are numbered in the order in which they first come', () => {
  const member = fc.oneof(fc.nat(20), fc.nat(2 ** 32 - 1));
  fc.assert(
    fc.property(fc.array(fc.tuple(member, member), { maxLength: 3000, size: 'max' }), (pairs) => {
      const numbering = new PairNumbering();
      const distinct = [...new Set(pairs.map(String))];
      const expected = new Map(distinct.map((pair, number) => [pair, number]));
      expect(pairs.map(([a, b]) => numbering.numberOf(a, b))).toEqual(
        pairs.map((pair) => expected.get(String(pair))),
      );
      const seconds = numbering.members(1);
      expect(Array.from(numbering.members(0), (first, i) => `${first},${seconds[i]}`)).toEqual(distinct);
    }),
    { seed: 1, numRuns: 20 },
  );
});
