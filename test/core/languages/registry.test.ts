import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { detectLanguage } from '../../../core/languages/detect.ts';
import { OTHER_LANGUAGES } from '../../../core/languages/others.ts';
import { LANGUAGES, languageOf } from '../../../core/languages/registry.ts';
import { WORD_CLASSES } from '../../../core/terms/grammar.ts';
import { checkLanguage } from '../../../core/text/language-code.ts';
import { stemmerOf } from '../../../core/weighting/stemmer.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import { loadAnalyser, shippedModelPath } from '../../../formats/tagging/models/analyser.ts';
import { referencePath } from '../../../formats/weighting/references/load.ts';
import { Corpus, fileOf } from '../../../library/index.ts';

const FILE_NAMES = [
  'segmentation.ts',
  'script.ts',
  'predicates.ts',
  'inflection.ts',
  'profile.ts',
  'examples.ts',
  'general-words.ts',
  'dictionary-form.ts',
  'analyser.ts',
];
const codes = LANGUAGES.map(({ code }) => code);

test('every folder is registered, and no language twice', () => {
  const entries = readdirSync(packagePath('core', 'languages'), { withFileTypes: true });
  expect(codes).toEqual(
    entries
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => name)
      .sort(),
  );
  const all = [...codes, ...OTHER_LANGUAGES.map(({ code }) => code)];
  expect([...new Set(all.map(checkLanguage))]).toEqual(all);
});

test('any code or tag has a profile', () => {
  expect(languageOf('PT_br')).toBe(languageOf('por'));
  expect(stemmerOf(languageOf('hun'))('házak')).toBe('ház');
  expect(languageOf('constructor')).toMatchObject({ code: 'constructor', tagger: null, reference: null });
});

describe.each(codes)('%s', async (code) => {
  const language = languageOf(code);
  const { sentences, terms } = (await import(`../../../core/languages/${code}/examples.ts`)).EXAMPLES;
  const text = sentences.join(' ').replaceAll('|', '');

  test('has the usual files, and the models that it claims', () => {
    expect(FILE_NAMES).toEqual(expect.arrayContaining(readdirSync(packagePath('core', 'languages', code))));
    const hasModel = language.tagger?.kind === 'model';
    expect(existsSync(shippedModelPath(code))).toBe(hasModel);
    expect(existsSync(referencePath(code))).toBe(language.reference !== null);
  });

  test('states nothing that can never match', () => {
    const { conventions, grammar, variants, generalWords, functionWords, quantifiers } = language;
    const lists = [
      conventions.abbreviations,
      grammar.prepositions,
      grammar.articles,
      functionWords,
      quantifiers,
    ];
    const words = [...lists, generalWords?.nouns, generalWords?.modifiers].flatMap((list) => [
      ...(list ?? []),
    ]);
    expect(words.filter((word) => word !== word.toLowerCase().normalize())).toEqual([]);
    const links = [
      ...variants.emptyPrepositions,
      ...variants.invertingPrepositions,
      ...variants.contractions.keys(),
    ];
    expect(links.filter((word) => !grammar.prepositions.has(word))).toEqual([]);
    expect([...WORD_CLASSES]).toEqual(expect.arrayContaining(grammar.phrase.source.match(/\p{L}/gu)));
    expect(grammar.phrase.source.includes('p')).toBe(grammar.prepositions.size > 0);
  });

  test('is detected', () => {
    expect(detectLanguage(text)?.language).toBe(code);
  });

  test('is split into sentences and tokens, with a notice unless it has a tagger', async () => {
    const analyser = await loadAnalyser(code);
    const found = analyser.analyse(text);
    expect(found.map((tokens) => tokens.map(({ form }) => form))).toEqual(
      sentences.map((each) => each.split(/[ |]/)),
    );
    expect(found.flat().filter(({ form, start }) => !text.startsWith(form, start))).toEqual([]);
    expect(analyser.notice === undefined).toBe(language.tagger !== null);
  }, 60_000);

  test('gives its terms', async () => {
    const corpus = await Corpus.read([fileOf('example.txt', text)], { language: code });
    const found = await corpus.terms({ top: 'all' });
    expect(terms.length).toBeGreaterThan(0);
    expect(found.map(({ term }) => language.lowerCase(term))).toEqual(
      expect.arrayContaining(terms.map(language.lowerCase)),
    );
  });
});
