import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageOf } from '../../../core/languages/registry.ts';
import { MAX_TOKEN_LENGTH } from '../../../core/text/chunk-tokens.ts';
import { MAX_SENTENCE_LENGTH, splitSentences } from '../../../core/text/sentences.ts';
import { tokenise } from '../../../core/text/tokenise.ts';
import { conventionsOf } from '../../../formats/tagging/models/segmentation.ts';

const forms = (language, text) => Array.from(tokenise(text, conventionsOf(language)), ({ form }) => form);
const sentences = (language, text) =>
  Array.from(splitSentences(text, languageOf(language).conventions), (sentence) =>
    text.slice(sentence[0].start, sentence.at(-1).start + sentence.at(-1).form.length),
  );

describe('tokens', () => {
  test.each([
    ['en', "The rotor's blades don't stall.", "The rotor 's blades do n't stall ."],
    ['en', 'a state-of-the-art, pre- and post-war design', 'a state-of-the-art , pre- and post-war design'],
    ['en', 'Dr. Lee et al. (e.g. Fig. 3) said no.', 'Dr. Lee et al. ( e.g. Fig. 3 ) said no .'],
    ['en', '1,000.5kW at 12 m/s and 40°C (5%)', '1,000.5 kW at 12 m/s and 40 °C ( 5 % )'],
    [
      'en',
      'Ca(OH)2, Ca2+-dependent CD4+ cells, C++ and R&D',
      'Ca(OH)2 , Ca2+-dependent CD4+ cells , C++ and R&D',
    ],
    ['en', '(see https://a.org/x?y=1), or me@a.org.', '( see https://a.org/x?y=1 ) , or me@a.org .'],
    ['en', 'input/output in setup.cfg...', 'input / output in setup.cfg ...'],
    [
      'fr',
      "L'axe d’entraînement du rotor tourne-t-il aujourd'hui ?",
      "L' axe d’ entraînement du rotor tourne -t-il aujourd'hui ?",
    ],
    ['fr', "l' ordre jusqu'au rendez-vous", "l' ordre jusqu' au rendez-vous"],
    ['nl', "'s Avonds rijden auto's o.a. in- en uit.", "'s Avonds rijden auto's o.a. in- en uit ."],
    ['de', 'Am 3. Mai z.B. im Ein- und Ausgang.', 'Am 3. Mai z.B. im Ein- und Ausgang .'],
    ['pt', 'Trata-se do guarda-chuva.', 'Trata-se do guarda-chuva .'],
    ['zh', '使用PLC控制3.5kW系统。', '使用 PLC 控制 3.5 kW 系统 。'],
    ['ko', '터빈의 블레이드는', '터빈 의 블레이드 는'],
  ])('%s: %s', (language, text, expected) => {
    expect(forms(language, text)).toEqual(expected.split(' '));
  });

  test('are the text itself, in order, with nothing lost but spaces', () => {
    const piece = fc.oneof(
      fc.constantFrom(
        ..."l' n't . - ( ) 3 kW @ e.g. www. http:// 系统 ลม 😀 é A".split(' '),
        ' ',
        '\n',
        'x'.repeat(255),
      ),
      fc.string({ unit: 'grapheme', maxLength: 3 }),
    );
    const property = fc.property(
      fc.constantFrom('en', 'fr', 'nl', 'de', 'ko'),
      fc.array(piece, { maxLength: 30 }),
      (language, pieces) => {
        const text = pieces.join('');
        const tokens = [...splitSentences(text, languageOf(language).conventions)].flat();
        for (const { form, start } of tokens) {
          expect(text.startsWith(form, start) && form.isWellFormed() && form !== '').toBe(true);
        }
        expect(tokens.map(({ form }) => form).join('')).toBe(text.replace(/[\s\p{Cc}\u200b]/gu, ''));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('sentences', () => {
  test.each([
    ['en', ['It turns.', 'Does it?', '"Yes."', 'Good!']],
    ['en', ['Mr. J. Smith grew E. coli in the U.S. for No. 5.', 'p53 rose.']],
    ['en', ['Take vitamin D.', 'The rest is oil, salt, etc.', 'It works.']],
    ['en', ['1. Check the oil.', 'Then stop.']],
    ['en', ['the hon. member spoke .', 'we agree .']],
    ['fr', ['« Il tourne. »', 'M. Roux le dit.']],
    ['de', ['Er kam am 3. Oktober.', 'Es waren 12.', 'Die anderen blieben.']],
  ])('%s: %j', (language, expected) => {
    expect(sentences(language, expected.join(' '))).toEqual(expected);
  });

  test('end at every line break, and at a Chinese full stop without a space', () => {
    expect(sentences('zh', 'Title\n叶片转动。电机发电。')).toEqual(['Title', '叶片转动。', '电机发电。']);
  });

  test.each(['word ', '12.5 ', '(', 'a', 'a-', '.', '系', '." ', '» '])(
    'are bounded when %j repeats without end',
    (unit) => {
      const split = [...splitSentences(unit.repeat(20_000), languageOf('en').conventions)];
      expect(split.every((sentence) => sentence.length <= MAX_SENTENCE_LENGTH)).toBe(true);
      expect(split.flat().every(({ form }) => form.length <= MAX_TOKEN_LENGTH)).toBe(true);
    },
  );
});
