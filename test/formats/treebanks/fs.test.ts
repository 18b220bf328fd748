import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { fileOf } from '../../../formats/io/input-file.ts';
import { encodeTreeDocument, readTreeDocument } from '../../../formats/treebanks/backends.ts';
import { dump, dumpDocument } from '../../support/tree-dump.ts';

const HEADER = '@P form\n@V form\n@P afun\n@O afun\n@L afun|Pred|Sb\n@K note\n@N ord\n@H hide\n\n';
const read = (content, options?) => readTreeDocument(fileOf('a.fs', content), options);
const reread = async (document) => read(await encodeTreeDocument(document));

test('bare values skip attributes that are not positional, and a backslash escapes or joins lines', async () => {
  const document = await read(
    `${HEADER}[turns,Pred,2]([a\\,\\]\\=\\\\|b,note=x=y,1],\\\n[???,Sb,3],[out,Sb,999])\n`,
  );
  expect(dump(document.trees[0].children[0])).toEqual({ form: 'a,]=\\|b', note: 'x=y', ord: '1' });
  expect(document.valueLine(0)).toBe('1/1: a,]=\\|b turns');
});

test('an empty obligatory value is written as a dash, and a name only after a gap', async () => {
  const document = await read(`${HEADER}[afun=Sb]([wind,ord=1])\n`);
  expect(String(await encodeTreeDocument(document))).toContain('\n[afun=Sb]([wind,-,ord=1])\n');
});

test('patterns and the hint come from the tail, and go back to it when changed', async () => {
  const document = await read(`${HEADER}[a,Sb]\n(0,1)\nmacro\n`);
  expect(document.patterns).toEqual(['form', 'afun'].map((name) => `\${${name}}`));
  Object.assign(document, { patterns: ['one\ntwo'], hint: 'a\nb' });
  const { patterns, hint, tail } = await reread(document);
  expect([patterns, hint, tail[1]]).toEqual([['one\ntwo'], 'a\nb', 'macro']);
});

test.each([
  ['iso-8859-2', ''],
  ['windows-1250', ''],
  ['utf-8', ''],
  ['utf-16', ''],
  ['cp852', '@E cp852\n'],
])('%s is read and written', async (encoding, declaration) => {
  const document = await read(iconv.encode(`${declaration}${HEADER}[žluťoučký,Sb]\n`, encoding));
  expect(document.values(0)).toEqual(['žluťoučký']);
  expect(dumpDocument(await reread(document))).toEqual(dumpDocument(document));
});

test('a character that the encoding lacks stops the saving', async () => {
  const document = await read(`@E iso-8859-2\n${HEADER}[a]\n`);
  document.trees[0].set('form', '風');
  await expect(encodeTreeDocument(document)).rejects.toThrow('iso-8859-2 cannot hold');
});

test.each([
  ['[a]([b]', 'a.fs:10:8: expected ")"'],
  ['[colour=red]', 'declares no attribute "colour"'],
  ['[a,Sb,1,2]', 'more values than attributes'],
  ['[a]('.repeat(1001), 'levels deep'],
])('a broken tree is refused with its place (%#)', async (tree, reason) => {
  await expect(read(`${HEADER}${tree}\n`)).rejects.toThrow(reason);
});

test('any value survives saving', async () => {
  const document = await read(`${HEADER}[a,Sb]\n`);
  const text = fc.stringMatching(/^[a\\,=[\]()| ]{1,8}$/);
  await fc.assert(
    fc.asyncProperty(text, text, async (form, added) => {
      document.trees[0].set('form', form).set('added', added);
      expect(dump((await reread(document)).trees)).toEqual(dump(document.trees));
    }),
    { seed: 1 },
  );
});
