import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StringNumbering } from '../../../core/collections/string-numbering.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { ROLE_BIT } from '../../../core/text/roles/role.ts';
import { TokenStreamBuilder } from '../../../core/text/token-stream.ts';
import { tokenise } from '../../../core/text/tokenise.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';

test('parts of a text are numbered in the order that they first come', () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'я', '😀'), maxLength: 16 }), {
    minLength: 150,
  });
  fc.assert(
    fc.property(words, (all) => {
      const numbering = new StringNumbering();
      const distinct = [...new Set(all)];
      const numbers = all.map((word) => numbering.numberOf(`<${word}>`, 1, word.length + 1));
      expect(numbers).toEqual(all.map((word) => distinct.indexOf(word)));
      expect(numbering.strings).toEqual(distinct);
      expect([numbering.find(all[0]), numbering.find('c')]).toEqual([0, -1]);
    }),
    { numRuns: 20 },
  );
});

test('a chunk whose tokens depend on what follows is not split from memory', () => {
  const text = 'no. 5 no. way pre- and pre- War no. 6';
  expect(tokenise(text, languageOf('en').conventions).map(({ form }) => form)).toEqual(
    'no. 5 no . way pre- and pre - War no. 6'.split(' '),
  );
});

test('numbered texts make the same stream as their sentences', async () => {
  const analyser = await loadAnalyser('en');
  const texts = ['The rotor turns. It turns the shaft.', '', 'THE ROTOR\nA new gearbox turns.'];
  const [numbered, spelled] = [new TokenStreamBuilder(), new TokenStreamBuilder()];
  for (const [part, text] of texts.entries()) {
    numbered.addNumbered(1, part, analyser.numbered(text), 100 * part);
    spelled.add(1, part, analyser.analyse(text, 100 * part));
  }
  expect(numbered.build()).toEqual(spelled.build());

  // "HE ROTOR" begins within a token, and "ROTOR\nA" overlaps it.
  const spans = [
    { from: 1, to: 9, role: 'heading' },
    { from: 4, to: 11, role: 'keyword' },
  ];
  numbered.markRoles(9, spans, 200);
  expect([...numbered.build().roles.subarray(8, 13)]).toEqual([
    0,
    0,
    ROLE_BIT.heading | ROLE_BIT.keyword,
    ROLE_BIT.keyword,
    0,
  ]);
});
