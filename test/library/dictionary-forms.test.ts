import { expect, test } from 'vitest';
import { Corpus, fileOf } from '../../library/index.ts';

async function termsOf(language, text, options = {}) {
  const corpus = await Corpus.read([fileOf('text.txt', text)], { language });
  const terms = await corpus.terms({ top: 'all', ...options });
  return new Map(terms.map(({ term, frequency }) => [term, frequency]));
}

const RUSSIAN = `Мастер заменил обратный клапан. Без обратного клапана вода уходит. К обратному клапану нужен доступ.
Мы открыли временную таблицу. Во временной таблице нет строк.`;

test.each([
  ['uk', 'Градієнт заповнює шар. Колір градієнта змінено. Назва градієнта довга.', { градієнт: 3 }],
  ['ru', RUSSIAN, { 'обратный клапан': 3, 'временная таблица': 2 }],
  [
    'de',
    'Mit dem thermischen Schutz läuft der Motor. Die Kosten des thermischen Schutzes sinken. Alle Heizungsleitungen sind dicht.',
    { 'thermischer Schutz': 2, Heizungsleitung: 1, Kosten: 1 },
  ],
  [
    'it',
    'Le valvole di sfiato sono chiuse. Il tecnico apre la valvola di sfiato. Il comune ha due isole ecologiche.',
    { 'valvola di sfiato': 2, 'isola ecologica': 1 },
  ],
  [
    'en',
    'The robot has six axes. Each axis has a brake, and the first axis is slow. It uses computer graphics.',
    { axis: 3, 'computer graphics': 1 },
  ],
])(
  '%s terms are listed once, in their dictionary form',
  async (language, text, expected) => {
    expect(Object.fromEntries(await termsOf(language, text))).toMatchObject(expected);
  },
  60_000,
);

test('a list may name a term by a dictionary form that the text lacks, and forms stay as written', async () => {
  const terms = await termsOf('ru', RUSSIAN, { stopList: ['временная таблица'] });
  expect([terms.has('обратный клапан'), terms.has('временная таблица')]).toEqual([true, false]);
  expect([...(await termsOf('ru', RUSSIAN, { forms: true })).keys()]).toContain('временную таблицу');
}, 60_000);
