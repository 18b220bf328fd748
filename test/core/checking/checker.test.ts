import { expect, test } from 'vitest';
import { Checker } from '../../../core/checking/checker.ts';
import { EntryMatcher } from '../../../core/checking/matches.ts';
import { checkSegment } from '../../../core/checking/segments.ts';
import { emptyCounts } from '../../../core/checking/summary.ts';
import { loadMorphology } from '../../../formats/tagging/models/morphology.ts';

/** `!` forbids a term, and `=` makes its case matter. */
function entry(en, fr, rest = {}) {
  const termOf = (text) => ({
    text: text.replace(/^[!=]/, ''),
    status: text.startsWith('!') ? 'forbidden' : undefined,
    caseSensitive: text.startsWith('='),
  });
  const sections = Object.entries({ en, fr }).map(([language, terms]) => ({
    language,
    terms: terms ? terms.split('|').map(termOf) : [],
  }));
  return { sections, ...rest };
}

const ENTRIES = [
  entry('pump', 'pompe'),
  entry('heat pump', 'pompe à chaleur|thermopompe'),
  entry('fuel pump', "circuit d'alimentation"),
  entry('file', 'fichier'),
  entry('edit', 'modifier'),
  entry('install', 'installer'),
  entry('spark plug|!sparking plug', 'bougie|!chandelle'),
  entry('candle', 'chandelle'),
  entry('email|!e-mail', 'courriel'),
  entry('bank', 'banque'),
  entry('bank', 'rive'),
  entry('WHO', 'OMS'),
  entry('=Windows', '', { doNotTranslate: true }),
  entry('=iPhone', '=iPhone'),
];
const languages = await Promise.all(
  ['en', 'fr'].map(async (tag) => ({ tag, morphology: await loadMorphology(tag) })),
);
const [bilingual, monolingual] = [languages, languages.slice(0, 1)].map(
  (sides) => new Checker(ENTRIES, sides),
);

function faults(checker, source, target = '') {
  return checkSegment(checker, [source, target], emptyCounts()).faults.map(({ fault }) =>
    [fault.kind, fault.source, fault.expected, fault.found].join(':'),
  );
}

test.each([
  ['any synonym, inflected', 'Two heat pumps.', 'Deux thermopompes.', []],
  ['a missing term, once', 'A pump and a pump.', 'Un moteur.', ['missing:pump:pompe:']],
  ['the longest term', 'The fuel pump.', "Le circuit d'alimentation.", []],
  ['a part of the term', 'The heat pump.', 'La pompe.', ['missing:heat pump:pompe à chaleur:']],
  ['a word that begins alike', 'The pump.', 'Le pompier.', ['missing:pump:pompe:']],
  ['tags in a term', 'The heat <b>pump</b>.', 'La <i>pompe</i> à <x id="1"/>chaleur.', []],
  ['a verb for the noun', 'You have to file a complaint.', 'Vous devez porter plainte.', []],
  ['the noun', 'Open the file.', 'Ouvrez le dossier.', ['missing:file:fichier:']],
  ['a verb', 'We installed it.', "Nous l'avons posé.", ['missing:install:installer:']],
  ['a verb that could be a noun', 'You can edit it.', 'Vous pouvez le traiter.', ['missing:edit:modifier:']],
  ['an inflected verb', 'We install it.', "Nous l'installons.", []],
  ['either sense', 'The bank.', 'La rive.', []],
  ['neither sense', 'The bank.', 'Le bord.', ['missing:bank:banque | rive:']],
  ['an acronym', 'Who is there?', 'Qui est là ?', []],
  ['a forbidden target', 'The spark plugs.', 'Les chandelles.', ['forbidden:spark plug:bougie:chandelles']],
  ['the same word for another entry', 'The candles.', 'Les chandelles.', []],
  [
    'a forbidden source',
    'The sparking plug.',
    'La bougie.',
    ['forbidden:spark plug:spark plug:sparking plug'],
  ],
  ['a name that was kept', 'Start Windows.', 'Lancez Windows.', []],
  ['a name that was translated', 'Start Windows.', 'Lancez Fenêtres.', ['translated:Windows:Windows:']],
  ['a word that is not the name', 'Open the windows.', 'Ouvrez les fenêtres.', []],
  ['case', 'The iPhone.', "L'Iphone.", ['case:iPhone:iPhone:Iphone']],
  ['code', 'Run `pump`, {pump} or <code>pump</code> on pump.txt.', 'Lancez-le.', []],
])('a translation: %s', (_, source, target, expected) => {
  expect(faults(bilingual, source, target)).toEqual(expected);
});

test.each([
  ['Read the emails.', []],
  ['Read the e-mails.', ['forbidden:email:email:e-mails']],
  ['IPhones and iPhones.', ['case:iPhone:iPhone:IPhones']],
])('a text in one language: %s', (text, expected) => {
  expect(faults(monolingual, text)).toEqual(expected);
});

test('what is not checked is counted', () => {
  const counts = emptyCounts();
  checkSegment(bilingual, ['The pump.', ' '], counts);
  checkSegment(bilingual, ['Pump %s: see https://example.org/pump', 'La pompe %s'], counts);
  expect(counts).toMatchObject({ segments: 1, emptyTargets: 1, placeholders: 2, code: 1 });
});

test('the entries of a passage come with offsets in the text as it was given', () => {
  const text = '😀 Heat <b>pumps</b> need {pump} no spark plug; try to file it.';
  const matches = new EntryMatcher(ENTRIES, 'en', languages[0].morphology).match(text, 'fr');
  expect(matches).toMatchObject([
    { start: 3, text: 'Heat <b>pumps', term: 'heat pump', translations: ['pompe à chaleur', 'thermopompe'] },
    { text: 'spark plug', translations: ['bougie'], forbiddenTranslations: ['chandelle'] },
  ]);
});
