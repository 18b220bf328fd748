import { expect, test } from 'vitest';
import { readSplit, SPLITS } from '../../bench/support/treebanks.ts';
import { measureAccuracy } from '../../core/tagging/training/accuracy.ts';
import { loadAnalyser } from '../../formats/tagging/models/analyser.ts';

const LEAST_UPOS = { en: 0.945, fr: 0.96, pt: 0.96, nl: 0.925, de: 0.93, es: 0.94 };

test.each([...SPLITS])(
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
