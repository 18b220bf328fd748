import { expect, test } from 'vitest';
import { dividedTest, readSplit, SPLITS } from '../../bench/support/treebanks.ts';
import { measureAccuracy } from '../../core/tagging/training/accuracy.ts';
import { loadAnalyser } from '../../formats/tagging/models/analyser.ts';

const LEAST_UPOS = { en: 0.945, fr: 0.96, pt: 0.96, nl: 0.925, de: 0.93, es: 0.94 };

/** In percent: parts of speech, and lemmas of nouns and adjectives. */
const LEAST_ON_HELD_OUT_END = {
  cs: [98.5, 96.5],
  da: [94, 96],
  el: [96.8, 94.5],
  fi: [94.3, 96],
  hr: [95.5, 94.2],
  id: [92.4, 95.3],
  it: [96.4, 96.5],
  ko: [91, 75.6],
  no: [97.2, 98.4],
  pl: [95.5, 93.9],
  ro: [96.7, 97.5],
  ru: [95.6, 95.5],
  sk: [96.3, 96.9],
  sl: [96.4, 95.7],
  sv: [95.5, 96.7],
  tr: [90.8, 90],
  uk: [96.8, 97.9],
  zh: [88.3, 99.4],
};

test.each([...SPLITS].filter(([, { isScarce }]) => !isScarce))(
  'the %s model reaches its accuracy on splits that it never saw',
  async (language, splits) => {
    for (const split of splits.test) {
      expect(splits.training).not.toContain(split);
      const { upos, lemmas } = measureAccuracy(
        await loadAnalyser(language),
        await readSplit(language, split),
      );
      expect(upos).toBeGreaterThanOrEqual(LEAST_UPOS[language]);
      expect(lemmas).toBeGreaterThanOrEqual(0.92);
    }
  },
);

test.each([...SPLITS].filter(([, { isScarce }]) => isScarce))(
  'the %s model reaches its accuracy on the sentences that were kept from it',
  async (language, splits) => {
    const analyser = await loadAnalyser(language);
    const { unseen } = await dividedTest(language, splits);
    const { upos, nominalLemmas } = measureAccuracy(analyser.withRoots ?? analyser, unseen);
    expect(100 * upos).toBeGreaterThanOrEqual(LEAST_ON_HELD_OUT_END[language][0]);
    expect(100 * nominalLemmas).toBeGreaterThanOrEqual(LEAST_ON_HELD_OUT_END[language][1]);
  },
);
