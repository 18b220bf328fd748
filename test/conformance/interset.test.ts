import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FeatureStructure } from '../../core/tagsets/interset/feature-structure.ts';
import { FEATURES, knownFeatures } from '../../core/tagsets/interset/features.ts';
import { replacementsFor } from '../../core/tagsets/interset/replacements.ts';
import { enforcePermittedValues, permittedTrie } from '../../core/tagsets/interset/trie.ts';
import { featsOf, uposOf } from '../../core/tagsets/interset/universal.ts';
import { isValidValue } from '../../core/tagsets/interset/values.ts';
import { detectTagset, tagsetNamed } from '../../core/tagsets/tagsets.ts';
import { sharedData } from '../support/shared-data.ts';

const read = (...path) => readFileSync(sharedData('interset', ...path), 'utf8');
const rowsOf = (...path) =>
  read(...path)
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

describe('the feature inventory', () => {
  const reference = JSON.parse(read('features-3.017.json'));

  test('has the features of 3.017, with their priorities, values and universal names', () => {
    expect(knownFeatures()).toEqual(reference.map(({ name }) => name));
    for (const { name, priority, values, udName } of reference.slice(0, -2)) {
      expect(FEATURES[name]).toMatchObject({
        priority,
        values: values.filter(Boolean),
        universalName: udName ?? '',
      });
    }
  });

  test('ranks replacements alike, but for the lists that the original gets wrong or varies', () => {
    const differing = reference.flatMap(({ name, replacements }) =>
      Object.entries(name in FEATURES ? replacements : {})
        .filter(([value, list]) => replacementsFor(name, value).join() !== list.join())
        .map(([value]) => `${name}=${value}`),
    );
    expect(differing.filter((pair) => !/^(extpos=sconj|mood=(des|jus|opt|prp))$/.test(pair))).toEqual([]);
  });

  test('accepts every name and value of 2.002', () => {
    for (const { name, values } of JSON.parse(read('features-2.002.json'))) {
      expect(isValidValue(name, values ?? []), name).toBe(true);
    }
  });
});

describe.each(['mul-upos', 'en-penn', 'de-stts', 'nl-cgn', 'cs-pdt', 'pt-freeling', 'ja-ipadic'])(
  '%s',
  (name) => {
    const tagset = tagsetNamed(name);
    const rows = rowsOf('tags', `${name}.tsv`);

    test('decodes every tag', () => {
      const decoded = rows.map(([tag]) => {
        const structure = tagset.decode(tag);
        if (!structure) return [tag];
        return [
          tag,
          uposOf(structure),
          featsOf(structure) || '_',
          structure.format(),
          structure.get('other'),
        ];
      });
      expect(decoded).toEqual(
        rows.map((row) => [...row.slice(0, 4), row[4] === '_' ? '' : JSON.parse(row[4])]),
      );
    });

    test('encodes every tag back', () => {
      const changed = rows.filter(([tag]) => tagset.encode(tagset.decode(tag)).split(' ')[0] !== tag);
      expect(changed.map(([tag]) => tag)).toEqual([]);
    });

    test('is detected from its tags', () => {
      expect(detectTagset(rows.map(([tag]) => tag))).toBe(tagset);
    });
  },
);

describe.each(['en-penn', 'de-stts', 'cs-pdt'])('enforcing the values of %s', (name) => {
  const tagset = tagsetNamed(name);
  const rows = rowsOf('enforce', `to-${name}.tsv`);

  test("gives every output and tag, over the reference's list of tags", () => {
    const trie = permittedTrie(rowsOf('tags', `${name}.tsv`).map(([tag]) => tagset.decode(tag)));
    const enforced = rows.map(([input]) => {
      const output = enforcePermittedValues(FeatureStructure.parse(input), trie);
      return [input, output.format(), tagset.encodeStrict(output.set('tagset', tagset.intersetName))];
    });
    expect(enforced).toEqual(rows);
  });
});

// Our list of Czech tags is made of whole paradigms, so it permits more than the reference's.
test.each(['en-penn', 'de-stts'])('strict encoding gives every tag of %s over our own list', (name) => {
  const rows = rowsOf('enforce', `to-${name}.tsv`);
  const encoded = rows.map(([input]) => [
    input,
    tagsetNamed(name).encodeStrict(FeatureStructure.parse(input)),
  ]);
  expect(encoded).toEqual(rows.map(([input, , tag]) => [input, tag]));
});
