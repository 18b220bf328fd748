import { expect, test } from 'vitest';
import { readTreeTaggerDocument } from '../../../formats/documents/treetagger.ts';
import { looksLikeTreeTagger } from '../../../formats/tagging/treetagger.ts';
import { readPassages, conllu as tabbed } from '../../support/tagged-text.ts';

const read = (text, options?) => readPassages(readTreeTaggerDocument, 'a.ttg', tabbed(text), options);
const formsOf = (sentences) => sentences.map((sentence) => sentence.map(({ form }) => form).join(' '));

test('SENT ends a sentence, a blank line does not, and DOCUMENT starts a text', async () => {
  const { passages, sentences } = await read(`
    one DOCUMENT one
    Wind NN wind

    farms NNS farm extra
    . SENT .
    two DOCUMENT two
    Rotors NNS rotor`);
  expect(passages.map(({ kind }) => kind)).toEqual(['sentences', 'boundary', 'sentences']);
  expect(formsOf(sentences)).toEqual(['Wind farms .', 'Rotors']);
  expect(sentences[0][1]).toMatchObject({ lemma: 'farm', upos: 'NOUN', tag: 'NNS', feats: 'Number=Plur' });
});

test('the form stands in for a lemma that is unknown or missing', async () => {
  const { sentences } = await read('Vestas NP <unknown>\n12 CD @card@\nrotor NN\nsaw VVD see|saw');
  expect(sentences[0].map(({ lemma }) => lemma)).toEqual(['Vestas', '12', 'rotor', 'see']);
});

test('French is detected, and an elided article touches its noun', async () => {
  const languages = [];
  const declareLanguage = (language) => languages.push(language);
  const { sentences } = await read("l' DET:ART le\nénergie NOM énergie\nsolaire ADJ solaire", {
    declareLanguage,
  });
  expect(sentences[0].map(({ upos, start }) => `${upos}@${start}`)).toEqual(['DET@0', 'NOUN@2', 'ADJ@10']);
  expect(languages).toEqual(['fr']);
});

test('without SENT, full stops end sentences, and markup is no text', async () => {
  const { sentences } = await read('<b>\nDer ART die\nRotor NN Rotor\n. $. .\n</b>\nWind NN Wind');
  expect(formsOf(sentences)).toEqual(['Der Rotor .', 'Wind']);
});

test('a named tagset overrides detection, and what it does not know is counted', async () => {
  const { warnings } = await read('a DT a\nb DT b\nc NN c\nd constructor d', { tagset: 'stts' });
  expect(warnings).toEqual(['3 tokens have tags unknown to tagset stts: DT (2), constructor (1)']);
});

test('tagged text is told from a table', () => {
  expect(looksLikeTreeTagger(tabbed('Der ART die\nRotor NN Rotor'))).toBe(true);
  expect(looksLikeTreeTagger(tabbed('term translation\nrotor rotor\nhub moyeu'))).toBe(false);
});

test('words whose tagset is unknown go to the tagger', async () => {
  const { passages, warnings } = await read('De det__art de\nrotor nounsg <unknown>\n. punc .');
  expect(passages).toEqual([{ kind: 'text', text: 'De rotor.' }]);
  expect(warnings).toEqual([expect.stringContaining('no known tagset')]);
});

test('no sentence suffers when a file has more distinct lines than are remembered', async () => {
  const expected = Array.from({ length: 1200 }, (_, sentence) =>
    Array.from({ length: 100 }, (_, word) => `w${sentence}x${word}`).join(' '),
  );
  const text = expected.map((words) => `${words.replaceAll(' ', '\tNN\n')}\tNN\n</s>\n`).join('');
  const { sentences } = await readPassages(readTreeTaggerDocument, 'a.ttg', text);
  expect(formsOf(sentences)).toEqual(expected);
});
