import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { readDocument } from '../../../formats/documents/read.ts';
import { exportRows } from '../../../formats/exports/rows.ts';
import { readBytes } from '../../../formats/io/input-file.ts';
import { exampleFiles } from '../../support/corpus.ts';
import { readParallel as read } from '../../support/parallel-files.ts';
import { tmx } from '../../support/parallel-text.ts';
import { readPassages } from '../../support/tagged-text.ts';

const pairsOf = async (content, options?) => (await read({ file: content }, options)).pairs;

const XLIFF_1 = `<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
  <file source-language="de-DE" target-language="en-GB"><body><group>
    <trans-unit><source>Die <g id="1">Pumpe</g><x id="2"/></source><target>The <g id="1">pump</g></target>
      <alt-trans><target>A pump</target></alt-trans></trans-unit>
    <trans-unit><source>Eins. Zwei.</source>
      <seg-source><mrk mtype="seg" mid="1">Eins.</mrk> <mrk mtype="seg" mid="2">Zwei.</mrk></seg-source>
      <target><mrk mtype="seg" mid="2">Two.</mrk> <mrk mtype="seg" mid="1">One.</mrk></target></trans-unit>
    <trans-unit><source>Neu</source><target state="needs-translation">Neu</target></trans-unit>
  </group></body></file></xliff>`;

const PO = String.raw`# A comment
msgid ""
msgstr "Language: pt_BR\n"

msgctxt "menu"
msgid "Sa_ve"
msgstr "_Gravar"

#, fuzzy, c-format
msgid "guess"
msgstr "palpite"
msgid ""
"one \"big\" "
"file_name"
msgid_plural "files"
msgstr[0] "um file_name"
msgstr[1] "arquivos"

#, fuzzy
#~ msgid "old"
#~ msgstr "velho"

msgid "__proto__"
msgstr "protótipo"
`;

describe('TMX', () => {
  const THREE = tmx([
    { 'FR-ca': 'chat', en_US: 'cat', deu: 'Katze' },
    { EN: 'dog', fr: 'chien' },
    { 'en-GB': 'bird', de: 'Vogel' },
  ]);

  test('codes match whatever their case or separator, and one without a region matches any', async () => {
    expect(await pairsOf(THREE, { source: 'EN', target: 'fr_CA' })).toEqual([
      'cat|chat',
      'dog|chien',
      'bird|',
    ]);
    expect(await pairsOf(THREE, { source: 'de', target: 'eng' })).toEqual([
      'Katze|cat',
      '|dog',
      'Vogel|bird',
    ]);
  });

  test('three languages must be named, and two need not be', async () => {
    await expect(pairsOf(THREE)).rejects.toThrow(
      'has the languages en-US, fr-CA, de, en, fr, en-GB; name two',
    );
    const two = {
      'a.tmx': tmx([
        { fr: 'chat', 'EN-us': 'cat' },
        { en: 'dog', FR_ca: 'chien' },
      ]),
    };
    expect(await read(two)).toMatchObject({ languages: ['en-US', 'fr'], pairs: ['cat|chat', 'dog|chien'] });
    expect((await read(two, { target: 'en' })).pairs).toEqual(['chat|cat', 'chien|dog']);
  });

  test('a language that is not there is refused with those that are', async () => {
    await expect(pairsOf(tmx([{ en: 'a', fr: 'b' }]), { source: 'en', target: 'ja' })).rejects.toThrow(
      'has no units in en and ja; it has en, fr',
    );
  });

  test('a region is preferred, and can be the only difference', async () => {
    const memory = tmx([{ en: 'file', 'pt-PT': 'ficheiro', 'pt-BR': 'arquivo' }]);
    expect(await pairsOf(memory, { source: 'en', target: 'pt_br' })).toEqual(['file|arquivo']);
    expect(await pairsOf(memory, { source: 'pt', target: 'pt-PT' })).toEqual(['arquivo|ficheiro']);
    expect(await pairsOf(tmx([{ 'en-US': 'color', 'en-GB': 'colour' }]))).toEqual(['color|colour']);
  });

  test('inline codes are not text', async () => {
    const en =
      'A <bpt i="1">&lt;b></bpt>big<ept i="1">&lt;/b></ept> <hi>cat</hi><ph>{\\pict <sub>alt</sub>}</ph>';
    expect(await pairsOf(tmx([{ en, fr: 'chat' }]))).toEqual(['A big cat▯|chat']);
  });

  test('UTF-16, gzip, a stray ampersand and a control character lose no unit', async () => {
    const memory = tmx([
      { en: 'R & D', fr: 'été\u0007' },
      { en: 'cat', fr: 'chat' },
    ]);
    const { pairs, warnings } = await read({ 'a.gz': gzipSync(Buffer.from(`\ufeff${memory}`, 'utf16le')) });
    expect(pairs).toEqual(['R & D|été', 'cat|chat']);
    expect(warnings).toHaveLength(2);
  });
});

test('XLIFF 1.2 gives its segments, without suggestions or unfinished targets', async () => {
  expect(await read({ a: XLIFF_1 })).toMatchObject({
    languages: ['de-DE', 'en-GB'],
    pairs: ['Die Pumpe▯|The pump', 'Eins.|One.', 'Zwei.|Two.', 'Neu|'],
  });
});

test('XLIFF 2 gives its segments, either way round', async () => {
  const xliff = `<xliff version="2.0" srcLang="en" trgLang="ja"><file id="f"><unit id="1">
    <segment><source><pc id="1">Cat</pc><ph id="2"/></source><target>猫</target></segment>
    <ignorable><source> </source></ignorable><segment><source>Dog</source></segment></unit></file></xliff>`;
  expect(await pairsOf(xliff, { source: 'ja' })).toEqual(['猫|Cat▯', '|Dog']);
});

describe('PO', () => {
  test('plurals are pairs, fuzzy messages are untranslated, and access keys go', async () => {
    expect(await read({ a: PO })).toMatchObject({
      languages: [undefined, 'pt-BR'],
      pairs: [
        'Save|Gravar',
        'guess|',
        'one "big" file_name|um file_name',
        'files|arquivos',
        '__proto__|protótipo',
      ],
    });
  });

  test("it can be read backwards, and not as another language's", async () => {
    expect((await pairsOf(PO, { source: 'pt', target: 'en' }))[0]).toBe('Gravar|Save');
    await expect(pairsOf(PO, { source: 'en', target: 'fr' })).rejects.toThrow('it has pt-BR');
    await expect(pairsOf(PO, { target: 'fr' })).rejects.toThrow('it has pt-BR');
  });

  test('a broken message costs only itself', async () => {
    const { pairs, warnings } = await read({ a: 'msgid "a"\nmsgstr "b\n\nmsgid "c"\nmsgstr "d"\n' });
    expect(pairs).toEqual(['a|', 'c|d']);
    expect(warnings[0]).toContain('line 2');
  });
});

test('bars need no spaces, and a side may be empty', async () => {
  expect(await pairsOf('a b|||c d\n ||| e\nf |||\n\ng ||| h ||| 0-0\n')).toEqual([
    'a b|c d',
    '|e',
    'f|',
    '|',
    'g|h',
  ]);
});

describe('tables', () => {
  test.each([
    ['TSV', 'cat\tchat\n\ndog, big\tchien\n'],
    ['TSV with links', 'cat\tchat\t0-0\n\t\t\ndog, big\tchien\t0-0\n'],
    ['TSV with numbers', '1\tcat\tchat\n2\t\t\n3\tdog, big\tchien\n'],
    ['CSV with a header', 'id,Target,Source\n1,chat,cat\n,,\n3,chien,"dog, big"\n'],
    ['CSV with a title', 'My memory;\nEnglish;Français\ncat;chat\n;\ndog, big;chien\n'],
  ])('%s', async (_, table) => {
    expect((await read({ 'a.csv': table })).pairs).toEqual(['cat|chat', '|', 'dog, big|chien']);
  });

  test('a first pair with an empty side is no title, and quotation marks are tokens', async () => {
    expect(await pairsOf('\tun\n" a "\t" b "\nc\td\n', { pretokenized: true })).toEqual([
      '|un',
      '" a "|" b "',
      'c|d',
    ]);
  });

  test('headings choose the columns of a workbook', async () => {
    const chunks = exportRows(
      'xlsx',
      ['id', 'en-US', 'German', 'fr'],
      [{ id: 1, 'en-US': 'cat', German: 'Katze', fr: 'chat' }],
    );
    const workbook = await readBytes({ name: '', open: () => chunks });
    expect(await pairsOf(workbook, { source: 'de', target: 'en' })).toEqual(['Katze|cat']);
  });
});

describe('two files', () => {
  test('go together by line, whatever their line ends', async () => {
    expect((await read({ a: 'one, two\r\n\r\nthree', b: 'un, deux\nrien\ntrois\n\n' })).pairs).toEqual([
      'one, two|un, deux',
      '|rien',
      'three|trois',
    ]);
  });

  test('are refused with both counts if unequal', async () => {
    await expect(read({ a: '1\n2\n3\n', b: '1\n2\n' })).rejects.toThrow('a: has 3 lines, but b has 2');
  });

  test("go together by NATools' separators", async () => {
    expect((await read({ a: 'one\ntwo\n$\n$\nthree\n$\n', b: 'um dois\n$\nx\n$\ntrês\n' })).pairs).toEqual([
      'one two|um dois',
      '|x',
      'three|três',
    ]);
  });

  test('find each other, and their sides, by the languages in their names', async () => {
    const files = { 'a.fr': 'chat', 'b.en': 'dog', 'a.en': 'cat', 'b.fr': 'chien' };
    expect((await read(files, { source: 'en', target: 'fr' })).pairs).toEqual(['cat|chat', 'dog|chien']);
  });

  test('two in one language, beside other parallel text, do not go together', async () => {
    const files = {
      'a.txt': exampleFiles['how-a-heat-pump-works.txt'],
      'b.txt': exampleFiles['planning-an-installation.txt'],
      'memory.txt': 'cat ||| chat\n',
    };
    await expect(read(files)).rejects.toThrow('a.txt: has one language');
  });

  test('one alone is refused', async () => {
    await expect(read({ 'a.txt': 'Just text.' })).rejects.toThrow('no file goes with it');
  });
});

test.each([
  [XLIFF_1, {}, 'Die Pumpe▯\nEins.\nZwei.\nNeu'],
  [XLIFF_1, { language: 'en' }, 'The pump\nOne.\nTwo.'],
  [PO, { language: 'pt' }, 'Gravar\num file_name\narquivos\nprotótipo'],
  [PO, { language: 'en' }, 'Save\nguess\none "big" file_name\nfiles\n__proto__'],
  ['a %s ||| b\n', { column: 'target' }, 'b'],
])('a bilingual file is a document in one of its languages (%#)', async (content, options, text) => {
  expect((await readPassages(readDocument, 'file', content, options)).passages).toMatchObject([
    { kind: 'text', text },
  ]);
});

test('damaged files give pairs or a clear error', async () => {
  const samples = [XLIFF_1, PO, tmx([{ en: 'a', fr: 'b' }]), 'en,fr\n"a",b\n', 'a ||| b\n'];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.nat(),
      fc.nat(40),
      fc.string(),
      async (sample, at, cut, noise) => {
        const place = at % sample.length;
        const damaged = sample.slice(0, place) + noise + sample.slice(place + cut);
        await pairsOf(damaged).catch((error) => expect(error).toBeInstanceOf(InputError));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
