import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EquivalenceTable } from '../../../core/lookup/equivalences.ts';
import { PatriciaMap, PatriciaMultimap } from '../../../core/lookup/patricia-map.ts';
import { search } from '../../../core/lookup/search.ts';
import { MATCH_MODES, parseSearchOptions, SEARCH } from '../../../core/lookup/search-options.ts';
import { complete, indexTerms } from '../../../core/lookup/term-index.ts';
import { compareText } from '../../../core/text/compare.ts';
import { loadMap, saveMap } from '../../../formats/lookup/map-file.ts';

const text = (alphabet, maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength });
const entries = (solutions) => [...solutions].map(({ entry }) => entry);

describe('maps', () => {
  test('a map behaves as a Map does, before and after saving', () => {
    const step = fc.tuple(text('ab\0é\uffff𝛼', 4), fc.option(fc.nat()), fc.boolean(), fc.boolean());
    const property = fc.property(fc.array(step, { maxLength: 40 }), text('ab', 4), (steps, probe) => {
      const model = new Map();
      let map = new PatriciaMap();
      for (const [key, value, replace, reload] of steps) {
        expect(map.add(key, value, { replace })).toBe(model.get(key));
        if (replace || !model.has(key)) model.set(key, value);
        if (reload) map = loadMap(saveMap(map), 'map');
      }
      expect([...map]).toEqual([...model].sort(([a], [b]) => compareText(a, b)));
      expect([map.size, map.get(probe)]).toEqual([model.size, model.get(probe)]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('a multimap gives its values newest first, and grows after loading', () => {
    const map = new PatriciaMultimap();
    for (const value of [1, 2]) map.add('__proto__', { value });
    const loaded = loadMap(saveMap(map), 'map');
    loaded.add('__proto__', { value: 3 });
    expect(loaded.get('__proto__')).toEqual([{ value: 3 }, { value: 2 }, { value: 1 }]);
    expect(loaded.get('__')).toEqual([]);
  });

  test('a key may be longer than a label', () => {
    const keys = ['a'.repeat(70_000), `${'a'.repeat(40_000)}b`];
    expect([...indexTerms(keys)].map(([key]) => key)).toEqual(keys);
  });

  test('a damaged, foreign or newer file is refused', () => {
    const bytes = saveMap(indexTerms(['cell']));
    expect(() => loadMap(bytes.subarray(0, -1), 'a.map')).toThrow('a.map: is damaged');
    expect(() => loadMap(Buffer.from('cell'), 'a.map')).toThrow('is not a map');
    expect(() => loadMap(bytes.with(13, 2), 'a.map')).toThrow('newer');
  });
});

describe('search', () => {
  const cells = indexTerms(['cell', 'cell wall', 'cellar']);

  test.each([
    ['full', 'cell', ['cell']],
    ['tag', 'cell walls', ['cell wall', 'cell']],
    ['start-mandatory,whole,end', 'cell', ['cell', 'cell wall', 'cellar']],
    ['start-mandatory,whole', 'cell', ['cell wall', 'cellar']],
    ['full,ci-first', 'Cell', ['cell']],
    ['full,ci-first', 'CELL', []],
    ['CI_ALL', 'CELL', ['cell']],
    ['suffix', 'all', ['cell wall']],
    ['contains', 'lla', ['cellar']],
    ['contains', '', []],
  ])('%s finds for "%s" %j', (options, query, expected) => {
    expect(entries(search(cells, query, parseSearchOptions(options)))).toEqual(expected);
  });

  test('several queries are answered in turn, with positions and mismatches', () => {
    const table = new EquivalenceTable([
      ['alpha', 'α'],
      [' ', '-'],
    ]);
    const options = SEARCH.TAG | SEARCH.CI_FIRST | SEARCH.GCI_ALL;
    expect([
      ...search(indexTerms(['α helix', 'cell']), ['Alpha-helixes', 'cell'], options, { table }),
    ]).toEqual([
      {
        query: 'Alpha-helixes',
        queryEnd: 11,
        entry: 'α helix',
        entryStart: 0,
        entryEnd: 7,
        mismatches: 6,
        value: 0,
      },
      { query: 'cell', queryEnd: 4, entry: 'cell', entryStart: 0, entryEnd: 4, mismatches: 0, value: 1 },
    ]);
  });

  test('completion puts what was typed exactly first', () => {
    expect(complete(indexTerms(['Éther', 'ether', 'ethanol', 'Ethics', 'fuel']), 'eth', 3)).toEqual([
      'ethanol',
      'ether',
      'Ethics',
    ]);
  });

  test('routes that multiply do not take exponential time, and a budget ends a broad search', () => {
    const table = new EquivalenceTable([['a', 'aa', 'aaa']]);
    const map = indexTerms(['a'.repeat(60)]);
    expect(entries(search(map, 'a'.repeat(50), SEARCH.FULL | SEARCH.GCI_ALL, { table }))).toHaveLength(1);
    expect(() => [...search(map, 'a', MATCH_MODES.contains, { budget: { steps: 10 } })]).toThrow('too broad');
  });

  /** Every way to align a prefix of the query with the entry from `at`, as [queryEnd, entryEnd, mismatches]. */
  function* alignments(query, entry, options, classes, i, at, mismatches) {
    if (i === query.length) return;
    const [ignoreCase, useTable] = (i === 0 ? [32, 128] : [64, 256]).map((bit) => options & bit);
    const same = (a, b) => (ignoreCase ? a.toLowerCase() === b.toLowerCase() : a === b);
    const moves =
      at < entry.length && same(query[i], entry[at]) ? [[1, 1, Number(query[i] !== entry[at])]] : [];
    for (const members of useTable ? classes : []) {
      for (const [from, to] of members.flatMap((a) => members.filter((b) => b !== a).map((b) => [a, b]))) {
        if (!same(query.substr(i, from.length), from) || !same(entry.substr(at, to.length), to)) continue;
        if (i > 0 || (from && to)) moves.push([from.length, to.length, Math.max(1, from.length)]);
      }
    }
    for (const [inQuery, inEntry, cost] of moves) {
      if (inQuery && inEntry) yield [i + inQuery, at + inEntry, mismatches + cost];
      yield* alignments(query, entry, options, classes, i + inQuery, at + inEntry, mismatches + cost);
    }
  }

  function bruteForce(keys, query, options, classes) {
    return [...new Set(keys)].flatMap((entry) => {
      const found = [...entry]
        .flatMap((_, start) =>
          [...alignments(query, entry, options, classes, 0, start, 0)].map((rest) => [start, ...rest]),
        )
        .filter(([start]) => (start === 0 ? options & 1 : !(options & 2)))
        .filter(([, queryEnd]) => queryEnd === query.length || !(options & 4))
        .filter(([, , end]) => (end === entry.length ? options & 8 : !(options & 16)))
        .sort((a, b) => b[1] - a[1] || a[3] - b[3] || a[2] - b[2] || a[0] - b[0]);
      return found.slice(0, 1).map(([entryStart, queryEnd, entryEnd, mismatches]) => ({
        entry,
        entryStart,
        queryEnd,
        entryEnd,
        mismatches,
      }));
    });
  }

  test('every combination of options agrees with a brute-force model', () => {
    const options = fc
      .tuple(fc.constantFrom(0, 1, 3), fc.constantFrom(0, 4), fc.constantFrom(0, 8, 24), fc.nat(15))
      .map(([start, whole, end, loose]) => start | whole | end | (loose << 5));
    const classes = fc.array(fc.uniqueArray(text('abéÉ-', 2), { minLength: 2, maxLength: 3 }), {
      maxLength: 2,
    });
    const word = text('aAbéÉ-', 5);
    const property = fc.property(
      fc.array(word, { maxLength: 12 }),
      word,
      options,
      classes,
      (keys, query, bits, table) => {
        const found = search(indexTerms(keys), query, bits, { table: new EquivalenceTable(table) });
        const expected = bruteForce(keys, query, bits, table).sort(
          (a, b) => b.queryEnd - a.queryEnd || a.mismatches - b.mismatches || compareText(a.entry, b.entry),
        );
        expect([...found]).toMatchObject(expected);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
