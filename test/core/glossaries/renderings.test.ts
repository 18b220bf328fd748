import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestExamples } from '../../../core/glossaries/examples.ts';
import { pack, unpack } from '../../../storage/codecs/packed.ts';
import { decodeRenderings, encodeRenderings } from '../../../storage/codecs/renderings.ts';

const text = fc.oneof(fc.constantFrom('', 'pompe', 'pompe à chaleur…'), fc.string({ unit: 'binary' }));
const counts = (names) => Object.fromEntries(names.split(' ').map((name) => [name, fc.nat()]));
const few = (item) => fc.array(item, { maxLength: 3 });
const excerpt = fc.record({ text, ...counts('start end') });
const example = fc.record({ source: excerpt, target: excerpt, place: fc.constantFrom('a.po:1', 'b.tmx#7') });

test('renderings come through the exchange whole', () => {
  const rendering = fc.record({
    ...counts('term frequency alone asCandidate asNominal asKeyword mayBeShort mayBeLong'),
    text,
    key: text,
    widens: text,
    readings: few(fc.record({ analysis: text, ...counts('frequency ofHeadword ofOtherForms midSentence') })),
    words: few(text),
    examples: few(example),
  });
  fc.assert(
    fc.property(few(rendering), (renderings) => {
      expect(decodeRenderings(unpack(pack(encodeRenderings(renderings))))).toEqual(renderings);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('the best examples are all different, however they are ordered and divided among shards', () => {
  fc.assert(
    fc.property(fc.array(example), fc.array(example), (first, second) => {
      const best = bestExamples([...first, ...second]);
      const texts = (examples) => new Set(examples.map(({ source }) => source.text));
      expect(texts(best).size).toBe(Math.min(3, texts([...first, ...second]).size));
      expect(bestExamples([...bestExamples(second.toReversed()), ...bestExamples(first)])).toEqual(best);
    }),
    { seed: 1, numRuns: 50 },
  );
});
