import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashPair } from '../../../core/hash.ts';
import { styleOf } from '../../../core/tagging/casing.ts';
import { bundleTable } from '../../../core/tagging/tagger/bundles.ts';
import { Decoder } from '../../../core/tagging/tagger/decoder.ts';
import { BOUNDARY, describeForm, OWN_SLOT } from '../../../core/tagging/tagger/features.ts';
import { CONTEXT_FEATURE_COUNT, contextFeatures } from '../../../core/tagging/training/context-features.ts';
import { InflectionSearch } from '../../../core/tagging/training/inflection-search.ts';
import { bestLabels } from '../../../core/tagging/training/viterbi.ts';
import { UPOS_TAGS } from '../../../core/text/token.ts';

const FORMS = [BOUNDARY, ...'the of Wind TURBINE blades rotor-hub , . 12 iPhone A ветер большой'.split(' ')];
const described = FORMS.map((form) => describeForm(form, () => undefined));

/** Weights for whichever features are asked for: a few columns for some, and nearly all for others. */
function madeUpWeights(width) {
  const rows = new Map();
  return {
    add(features, scores) {
      for (const feature of features) {
        const size = hashPair(feature, 1) % 2 ? hashPair(feature, 2) % 3 : width;
        const row = Array.from({ length: size }, (_, i) => [
          hashPair(feature, 10 + i) % width,
          (hashPair(feature, 500 + i) % 41) - 20,
        ]);
        if (size > 0) rows.set(feature >>> 0, row);
        for (const [column, weight] of row) scores[column] += weight;
      }
    },
    pack() {
      const keys = Uint32Array.from(rows.keys()).sort();
      const pairs = [...keys].flatMap((key) => rows.get(key));
      return {
        keys,
        sizes: Uint8Array.from(keys, (key) => rows.get(key).length),
        labels: Uint8Array.from(pairs, ([column]) => column),
        values: Int8Array.from(pairs, ([, weight]) => weight),
      };
    },
  };
}

function decodedBothWays(ids, labelCount) {
  const labels = Array.from({ length: labelCount }, (_, i) => ({ upos: UPOS_TAGS[i % 17], feats: '' }));
  const bundles = labels.flatMap((_, label) =>
    ['Nom', 'Gen', 'Dat', 'Acc'].flatMap((kase) =>
      label % 3 === 2
        ? []
        : ['Number=Sing', 'Gender=Fem'].map((more) => ({ label, feats: `Case=${kase}|${more}` })),
    ),
  );
  const transitions = Int16Array.from(
    { length: (labelCount + 1) * labelCount },
    (_, i) => hashPair(i, 7) % 60,
  );
  // With so strong a transition, the decoder takes none of its short cuts, which training lacks.
  transitions[0] = -9000;

  const padded = [0, 0, ...ids, 0, 0].map((id) => described[id]);
  const traits = padded.map((each) => each.traits);
  const style = styleOf(traits);
  const weights = madeUpWeights(labelCount);
  const scores = new Float64Array(labelCount);
  const context = new Int32Array(CONTEXT_FEATURE_COUNT);
  const chosen = bestLabels(ids.length, transitions, scores, (token) => {
    contextFeatures(traits, token + 2, style, context);
    weights.add(
      [...context, ...[0, 1, 2, 3, 4].flatMap((slot) => padded[token + slot].features[slot])],
      scores.fill(0),
    );
  });
  const table = bundleTable(labels, bundles);
  const search = new InflectionSearch(table);
  const inflecting = madeUpWeights(table.width);
  const words = chosen.map((label, i) => ({
    traits: traits[i + 2],
    own: padded[i + 2].features[OWN_SLOT],
    label,
  }));
  const steps = search.stepsOf(words);
  const best = search.best(words, steps, inflecting.add, new Float64Array(table.width));
  const expected = chosen.map((label, i) => [label, best[steps.findIndex(({ token }) => token === i)] ?? -1]);

  const inflection = { bundles, weights: inflecting.pack() };
  const decoder = new Decoder({ labels, transitions, weights: weights.pack(), inflection });
  for (const [id, description] of described.entries()) decoder.learn(id, description, -1);
  decoder.decode(ids, 0, ids.length, style);
  return { expected, found: ids.map((_, i) => [decoder.labelAt(i), decoder.bundleAt(i)]) };
}

test('the kernel chooses the labels and bundles that training does', () => {
  const sentences = fc.array(fc.integer({ min: 1, max: FORMS.length - 1 }), { maxLength: 12 });
  fc.assert(
    fc.property(sentences, fc.constantFrom(2, 8, 17, 32, 33, 70), (ids, labelCount) => {
      const { found, expected } = decodedBothWays(ids, labelCount);
      expect(found).toEqual(expected);
    }),
    { numRuns: 30 },
  );
});
