import { expect, test } from 'vitest';
import { decodeTable, encodeTable } from '../../formats/weighting/references/table.ts';

test('a word list answers the same before and after it has been asked enough to build an index', () => {
  const entries = new Map(
    Object.entries({ a: 1, heat: 20, 'heat pump': 0, heater: 130, ёж: 7, '~heat': 19 }),
  );
  const lookUp = decodeTable(encodeTable(entries), 'list');
  const asked = [...entries.keys(), '', 'hea', 'heat p', 'heat pumps', 'я'];
  const expected = asked.map((key) => entries.get(key));
  expect(asked.map(lookUp)).toEqual(expected);
  for (let i = 0; i < 50_000; i++) lookUp('heat');
  expect(asked.map(lookUp)).toEqual(expected);
});
