import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConlluDocument } from '../../../formats/documents/conllu.ts';
import { looksLikeConllu, parseConllu } from '../../../formats/tagging/conllu/read.ts';
import { conlluOf, tokensOf } from '../../../formats/tagging/conllu/tokens.ts';
import { formatConllu } from '../../../formats/tagging/conllu/write.ts';
import { conllu, readPassages } from '../../support/tagged-text.ts';

const FRENCH = conllu(`
  # sent_id = 1
  1 prix prix NOUN _ Number=Sing 0 root _ _
  2-3 du _ _ _ _ _ _ _ _
  2 de de ADP _ _ 4 case _ _
  3 le le DET _ _ 4 det _ _
  4 gaz gaz NOUN _ _ 1 nmod _ SpaceAfter=No
  4.1 monte monter VERB _ _ _ _ 1:conj _
  5 . . PUNCT _ _ 1 punct _ _`);

const read = (text, options?) => readPassages(readConlluDocument, 'a.conllu', text, options);

test('comments, ranges and empty nodes are written back as they were read', () => {
  expect(parseConllu(FRENCH).map(formatConllu).join('')).toBe(FRENCH);
});

test('a contraction is its one written token, and heads are renumbered', () => {
  const tokens = tokensOf(parseConllu(FRENCH)[0]);
  expect(tokens.map(({ form, upos, start, head }) => [form, upos, start, head])).toEqual([
    ['prix', 'NOUN', 0, 0],
    ['du', 'ADP', 5, 3],
    ['gaz', 'NOUN', 8, 1],
    ['.', 'PUNCT', 11, 1],
  ]);
});

test('an English clitic stays apart from its noun', () => {
  const text = conllu(`
    1-2 rotor's _ _ _ _ _ _ _ _
    1 rotor rotor NOUN _ _ 3 nmod:poss _ _
    2 's 's PART _ _ 1 case _ _
    3 hub hub NOUN _ _ 0 root _ _`);
  expect(tokensOf(parseConllu(text)[0]).map(({ form, start }) => `${form}@${start}`)).toEqual([
    'rotor@0',
    "'s@5",
    'hub@8',
  ]);
});

test('`# newdoc` starts another text, and offsets keep rising', async () => {
  const { passages, sentences } = await read(`# newdoc\n${FRENCH}# newdoc id = b\n${FRENCH}`);
  expect(passages.map(({ kind }) => kind)).toEqual(['sentences', 'boundary', 'sentences']);
  expect(sentences[1][0].start).toBe(13);
});

test('native tags stand in for missing universal ones, and unknown ones are counted', async () => {
  const { sentences, warnings } = await read(
    conllu(`
      1 Wind wind _ NN _ _ _ _ _
      2 farms farm _ NNS _ _ _ _ _
      3 zzz zzz _ QQ _ _ _ _ _`),
  );
  expect(sentences[0][1]).toMatchObject({ upos: 'NOUN', tag: 'NNS', feats: 'Number=Plur' });
  expect(warnings).toEqual(['1 token has a tag unknown to tagset penn: QQ (1)']);
});

test('a file without tags is text for the tagger', async () => {
  const { passages } = await read(conllu('1 Wind _ _ _ _ _ _ _ _\n2 farms _ _ _ _ _ _ _ _'));
  expect(passages).toEqual([{ kind: 'text', text: 'Wind farms' }]);
});

test('a malformed sentence is left out and reported, unless there is no other', async () => {
  const bad = conllu('1 a a X _ _ 7 dep _ _');
  const { sentences, warnings } = await read(bad + FRENCH);
  expect(sentences).toHaveLength(1);
  expect(warnings[0]).toMatch(/left out a malformed sentence at line 2: .*head beyond/);
  await expect(read('1\tonly\ttwo\n')).rejects.toThrow(/a\.conllu:1: .*10 tab-separated columns/);
});

test('the format is recognised by content', () => {
  expect(looksLikeConllu(FRENCH)).toBe(true);
  expect(looksLikeConllu('1\tapple\t3\n')).toBe(false);
});

test('tokens survive writing and reading', () => {
  const word = fc.tuple(fc.stringMatching(/^[a-zé#_=|-]{1,6}$/), fc.boolean());
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), (words) => {
      let end = 0;
      const tokens = words.map(([form, isSpaced], i) => {
        const start = end + (isSpaced && i > 0 ? 1 : 0);
        end = start + form.length;
        return { form, lemma: form, upos: 'NOUN', tag: 'NN', feats: '', relation: 'dep', start, head: i };
      });
      expect(tokensOf(parseConllu(formatConllu(conlluOf(tokens)))[0])).toEqual(tokens);
    }),
    { seed: 1 },
  );
});
