import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  analyserFromModel,
  loadAnalyser,
  shippedModelPath,
} from '../../../formats/tagging/models/analyser.ts';

async function tokens(language, text) {
  return (await loadAnalyser(language)).analyse(text).flat();
}
async function tags(language, text) {
  return (await tokens(language, text)).map(({ upos }) => upos).join(' ');
}

describe('shipped models', () => {
  test.each([
    ['en', 'The gearbox drives a synchronous generator.', 'DET NOUN VERB DET ADJ NOUN PUNCT'],
    ['en', 'THE GEARBOX DRIVES A SYNCHRONOUS GENERATOR.', 'DET NOUN VERB DET ADJ NOUN PUNCT'],
    ['en', 'Maintenance of Hydraulic Brake Systems', 'NOUN ADP ADJ NOUN NOUN'],
    [
      'fr',
      "L'arbre du rotor entraîne une génératrice synchrone.",
      'DET NOUN ADP NOUN VERB DET NOUN ADJ PUNCT',
    ],
    ['nl', 'De tandwielkast beschermt een synchrone generator.', 'DET NOUN VERB DET ADJ NOUN PUNCT'],
    ['pt', 'O eixo do rotor aciona um gerador elétrico.', 'DET NOUN ADP NOUN VERB DET NOUN ADJ PUNCT'],
    ['de', 'Das Getriebe liegt im großen Maschinenhaus.', 'DET NOUN VERB ADP ADJ NOUN PUNCT'],
    ['es', 'El eje del rotor mueve un generador eléctrico.', 'DET NOUN ADP NOUN VERB DET NOUN ADJ PUNCT'],
  ])('%s: %s', async (language, text, expected) => {
    expect(await tags(language, text)).toBe(expected);
  });

  test.each([
    [
      'en',
      'The * are new.',
      'nacelles nacelle, cardiomyopathies cardiomyopathy, stenoses stenosis, microswitches microswitch, LEDs LED, mRNAs mRNA, species species, viruses virus, T-cells T-cell, data data',
    ],
    [
      'fr',
      'Les * sont là.',
      'éoliennes éolienne, aérogénérateurs aérogénérateur, chevaux cheval, biomatériaux biomatériau, processus processus',
    ],
    [
      'nl',
      'De * zijn nieuw.',
      "rotorbladen rotorblad, tandwielkasten tandwielkast, windsnelheden windsnelheid, accu's accu, deeltjes deeltje, regelsystemen regelsysteem",
    ],
    ['pt', 'Os * são novos.', 'aerogeradores aerogerador, biomateriais biomaterial, pistões pistão'],
    [
      'de',
      'Die * sind neu.',
      'Rotorblätter Rotorblatt, Windkraftanlagen Windkraftanlage, Maschinenhäuser Maschinenhaus',
    ],
    [
      'es',
      'Los * son nuevos.',
      'aerogeneradores aerogenerador, pistones pistón, análisis análisis, cojinetes cojinete',
    ],
  ])('%s: plurals become singular', async (language, frame, pairs) => {
    const found = [];
    for (const [plural] of pairs.split(', ').map((pair) => pair.split(' '))) {
      found.push(`${plural} ${(await tokens(language, frame.replace('*', plural)))[1].lemma}`);
    }
    expect(found.join(', ')).toBe(pairs);
  });

  test('give number, verb form and offsets', async () => {
    const [sentence] = (await loadAnalyser('EN-gb')).analyse('Blades were tested', 100);
    expect(sentence.map(({ feats, start }) => [feats, start])).toEqual([
      ['Number=Plur', 100],
      ['VerbForm=Fin', 107],
      ['VerbForm=Part', 112],
    ]);
  });

  test('give the same result whatever was read before, even once the cache has overflowed', () => {
    const analyser = analyserFromModel(readFileSync(shippedModelPath('en')), 'en');
    const text = 'The constructor of __proto__ runs WIND FARMS.\nWIND FARMS';
    const first = analyser.analyse(text);
    analyser.analyse(Array.from({ length: 101_000 }, (_, i) => `w${i.toString(36)}`).join(' '));
    expect(analyser.analyse(text)).toEqual(first);
  });
});

describe('model files', () => {
  const model = readFileSync(shippedModelPath('nl'));
  test.each([
    ['another kind of file', Buffer.from('hello'), 'my.tagger: not a tagger model'],
    ['a later format', Buffer.from('termloom-tagger 99\n'), 'has format 99'],
    ['a file cut short', model.subarray(0, 5000), 'damaged or cut short'],
  ])('refuse %s', (_, bytes, message) => {
    expect(() => analyserFromModel(bytes, 'my.tagger')).toThrow(message);
  });
});

describe('languages without a model', () => {
  test.each([
    ['ca', "L'arbre de transmissió és a Girona.", 'PART NOUN ADP NOUN PART ADP PROPN PUNCT'],
    ['th', 'ใบพัดของกังหัน', 'NOUN PART NOUN'],
    ['cy', 'llafn y tyrbin 3', 'NOUN PART NOUN NUM'],
  ])('%s has nouns between its function words, and a notice', async (language, text, expected) => {
    expect(await tags(language, text)).toBe(expected);
    expect((await loadAnalyser(language)).notice).toMatch(/^There is no tagger for [A-Z]/);
  });
});

test('Japanese goes through kuromoji, with exact offsets', async () => {
  const text = '𠮷田は 3.5kWのモーターを使った。';
  const found = await tokens('ja', text);
  expect(found.every(({ form, start }) => text.startsWith(form, start))).toBe(true);
  expect(
    found
      .slice(-8)
      .map(({ lemma, upos }) => `${lemma}/${upos}`)
      .join(' '),
  ).toBe('3.5/NUM kW/NOUN の/ADP モーター/NOUN を/ADP 使う/VERB た/AUX 。/PUNCT');
  expect((await loadAnalyser('ja')).tag(['風車', 'が', '回る']).map(({ upos }) => upos)).toEqual([
    'NOUN',
    'ADP',
    'VERB',
  ]);
}, 60_000);
