import { describe, expect, test } from 'vitest';
import { Corpus, fileOf, InputError, UsageError } from '../../library/index.ts';
import { EXAMPLE_CORPUS } from '../support/corpus.ts';

const corpusOf = (text, language = 'en') => Corpus.read([fileOf('text', text)], { language });
const termsOf = async (text, options, language) =>
  (await corpusOf(text, language)).terms({ top: 'all', ...options });

test('a repeated file counts once, as in the command', async () => {
  const corpus = await Corpus.read(
    ['a', 'b'].map((name) => fileOf(name, 'The heat pump is new.')),
    { language: 'en' },
  );
  expect(await corpus.terms({ top: 1 })).toMatchObject([{ term: 'heat pump', frequency: 1, documents: 1 }]);
  expect(corpus.warnings).toEqual(['b: skipped: has the same bytes as a']);
});

test('bounds that no term can meet give none', async () => {
  const corpus = await corpusOf('The heat pump is new.');
  for (const bounds of [{ top: 0 }, { minWords: 3, maxWords: 2 }, { maxFrequency: 0 }])
    expect(await corpus.terms(bounds)).toEqual([]);
  expect(await corpus.terms({ top: Infinity, minFrequency: 0 })).toEqual(await corpus.terms({ top: 'all' }));
});

test('a gloss within a compound gives the whole compound, unless its acronym also stands alone', async () => {
  const uses = 'Neural stem (NS) cells divide. The NS cells grow on a layer. Each NS cell keeps its potency.';
  const [first] = await termsOf(uses);
  expect(first).toMatchObject({ term: 'neural stem cell', frequency: 3 });
  expect(first.variants.map(({ text }) => text)).toContain('NS cell');
  const free =
    'We saw heart failure (HF) patients. The HF patients rest. Most HF patients tire. The cause of HF is age.';
  expect((await termsOf(free))[0].term).toBe('heart failure');
});

test('in a short text, people who are named once rank below its terms', async () => {
  const text =
    'In 1925 Max Orlen and Ada Vexley studied the unitary matrix. A diagonal matrix has a spectral radius.';
  const terms = (await termsOf(text)).map(({ term }) => term);
  expect(terms.indexOf('Vexley')).toBeGreaterThan(terms.indexOf('radius'));
  expect(terms).toContain('Max Orlen');
  expect(terms.slice(0, 3).sort()).toEqual(['diagonal matrix', 'spectral radius', 'unitary matrix']);
});

describe('variants are one row', () => {
  test.each([
    ['inflection and case', 'Heat pumps are quiet. The heat pump is new.', 'heat pump', ['heat pumps']],
    [
      'hyphens and spacing',
      'The heat pump is new. The heat pump is old. A heat-pump is quiet.',
      'heat pump',
      ['heat-pump'],
    ],
    [
      'spelling',
      'The vapour barrier is new. The vapour barrier is old. A vapor barrier is thin.',
      'vapour barrier',
      ['vapor barrier'],
    ],
    [
      '"N of N"',
      'The rotation speed is low. The rotation speed is high. The speed of rotation is fixed.',
      'rotation speed',
      ['speed of rotation'],
    ],
    [
      'an acronym',
      'The global warming potential (GWP) is low. Its GWP is small.',
      'global warming potential',
      ['gwp'],
    ],
  ])('%s', async (_, text, term, others) => {
    const row = (await termsOf(text)).find((each) => each.term === term);
    expect(row.variants.map(({ form }) => form).sort()).toEqual([term, ...others].sort());
  });

  test('a German genitive that the tagger does not know', async () => {
    const text = 'Der Kernel startet. Wir laden den Kernel. Die Version des Kernels ist neu.';
    const row = (await termsOf(text, {}, 'de')).find(({ term }) => term === 'Kernel');
    expect(row.frequency).toBe(3);
  });

  test('but a preposition can part two French terms', async () => {
    const terms = await termsOf('Le verre à vin est vide. Le verre de vin est plein.', {}, 'fr');
    expect(terms.map(({ term }) => term)).toEqual(expect.arrayContaining(['verre à vin', 'verre de vin']));
  });

  test('unless forms are asked for', async () => {
    const terms = await termsOf('Heat pumps are quiet. The heat pump is new.', { forms: true });
    expect(terms.map(({ term }) => term)).toEqual(expect.arrayContaining(['heat pumps', 'heat pump']));
  });
});

test('names are flagged, and can be left out', async () => {
  const text = 'The heat pump was tested in New Zealand.';
  expect((await termsOf(text)).find(({ term }) => term === 'New Zealand').isName).toBe(true);
  expect((await termsOf(text, { names: false })).map(({ term }) => term)).not.toContain('New Zealand');
});

test('the classic measures count nesting in the corpus', async () => {
  const text = 'The heat pump is new. The heat pump is old. The heat pump casing is blue.';
  const { score, weights } = (await termsOf(text, { ranker: 'c-value' })).find(
    ({ term }) => term === 'heat pump',
  );
  // Three occurrences, one longer candidate that occurs once, and the two words within it.
  expect(score).toBe(2 * (3 - 1));
  expect(weights.frequency).toBe(3);
  expect(weights['combo-basic']).toBeCloseTo(2 * Math.log(3) + 0.75 + 0.2);
});

describe('the example corpus', async () => {
  const corpus = await Corpus.read([EXAMPLE_CORPUS, fileOf('broken.pdf', '%PDF-1.4\0')]);

  test('is read, with the broken file named', () => {
    expect(corpus.language).toBe('en');
    expect(corpus.warnings).toEqual([expect.stringMatching(/^broken\.pdf: skipped/)]);
    expect(
      [...corpus.sentences()].flat().filter(({ lemma }) => lemma === 'evaporator').length,
    ).toBeGreaterThan(2);
  });

  test('counts a phrase alike as an n-gram, a pattern and a concordance', () => {
    const count = { text: 'expansion valve', frequency: 4, documents: 2 };
    expect(corpus.ngrams(2)).toContainEqual(count);
    expect(corpus.matches('expansion valve')).toEqual([count]);
    const lines = corpus.concordance('expansion valve', { width: 2 });
    expect(lines).toHaveLength(4);
    expect(lines[0]).toMatchObject({
      left: 'a blocked ',
      document: expect.stringContaining('commissioning'),
    });
  });

  test('tells what a term list lacks', async () => {
    const { used, unused, missing } = await corpus.adequacy(['heat pump', 'gas turbine']);
    expect([used, unused]).toEqual([[{ term: 'heat pump', frequency: 16 }], ['gas turbine']]);
    expect(missing).toContainEqual({ term: 'expansion valve', frequency: 4 });
    expect(missing.map(({ term }) => term)).not.toContain('heat pump');
  });

  test('refuses wrong arguments', async () => {
    expect(() => corpus.ngrams(0)).toThrow(UsageError);
    await expect(corpus.terms({ ranker: 'magic' })).rejects.toThrow(UsageError);
    await expect(Corpus.read(['no/such/folder'])).rejects.toThrow(InputError);
  });
});
