import { describe, expect, test } from 'vitest';
import { sameVariety } from '../../../formats/bilingual/languages.ts';
import { docxOf } from '../../support/file-builders.ts';
import { moOf, readParallel, sqliteOf, WRITERS, wordTableOf } from '../../support/parallel-files.ts';
import { tmx } from '../../support/parallel-text.ts';

const pairsOf = async (files, options?) => (await readParallel(files, options)).pairs;

describe('regions', () => {
  test.each([
    ['fr', 'fr-CA', true],
    ['fr-FR', 'fr_ca', false],
    ['zh-CN', 'zh-Hans', true],
    ['zh-TW', 'zh-Hans', false],
    ['sr@latin', 'sr-Cyrl', false],
  ])('%s may stand for %s: %s', (first, second, expected) => {
    expect(sameVariety(first, second)).toBe(expected);
  });

  test('are merged only by a code that has none', async () => {
    const files = {
      a: tmx([
        { en: 'mail', 'fr-CA': 'courriel' },
        { en: 'mail', 'fr-FR': 'mél' },
      ]),
    };
    await expect(pairsOf(files)).rejects.toThrow('has the languages en, fr-CA, fr-FR; name two');
    expect(await pairsOf(files, { target: 'fr-FR' })).toEqual(['mail|', 'mail|mél']);
    expect(await pairsOf(files, { target: 'fr' })).toEqual(['mail|courriel', 'mail|mél']);
    await expect(pairsOf(files, { target: 'fr-BE' })).rejects.toThrow('has no units in fr-BE');
  });
});

describe('states', () => {
  const xliff = (unit, target = '', rest = '') =>
    `<xliff><file source-language="en" target-language="fr"><trans-unit ${unit}><source>a</source><target ${target}>b</target>${rest}</trans-unit></file></xliff>`;
  const trados = (attributes) =>
    xliff('', '', `<sdl:seg-defs><sdl:seg id="1" ${attributes}/></sdl:seg-defs>`);
  const qt = (message) => `<TS language="fr"><message><source>a</source>${message}</message></TS>`;

  test.each([
    ['approved human drafts', xliff('translate="no"', 'state="final"')],
    ['human drafts', xliff('', 'state="needs-review-translation"')],
    ['drafts', xliff('approved="no"', 'state-qualifier="mt-suggestion"')],
    ['approved human drafts', xliff('mq:status="ManuallyConfirmed" mq:locked="locked"')],
    ['drafts', xliff('mq:status="PreTranslated" mq:percent="85"')],
    ['', xliff('mq:status="Rejected"')],
    ['approved human drafts', trados('conf="Translated" origin="mt"')],
    ['drafts', trados('conf="Draft" origin="nmt"')],
    ['human drafts', qt('<translation type="unfinished">b</translation>')],
    ['drafts', '#, fuzzy\nmsgid "a"\nmsgstr "b"\n'],
    ['human drafts', 'Source\tTarget\tStatus\na\tb\tNot confirmed\n'],
    ['approved human drafts', 'Ausgangstext\tZieltext\tStatus\na\tb\tBestätigt\n'],
  ])('count for "%s" (%#)', async (expected, file) => {
    const counted = [];
    for (const approval of ['approved', 'human', 'drafts'])
      if ((await pairsOf({ file }, { approval }))[0] === 'a|b') counted.push(approval);
    expect(counted.join(' ')).toBe(expected);
  });

  test.each(['mtype="x-sdl-deleted"', 'mtype="x-mq-tc" mq:tctype="del"'])(
    'a tracked deletion is no text: %s',
    async (mark) => {
      expect(await pairsOf({ a: xliff('').replace('>b<', `><mrk ${mark}>old</mrk>b<`) })).toEqual(['a|b']);
    },
  );
});

describe('catalogues', () => {
  test('MO has either byte order, its own charset, contexts and plurals', async () => {
    const messages = [
      ['', 'Content-Type: text/plain; charset=ISO-8859-1\n'],
      ['menu\u0004key\0keys', 'clé\0clés'],
    ];
    const files = {
      'locale/fr_CA/LC_MESSAGES/a.mo': moOf(messages, { isBigEndian: true, encoding: 'latin1' }),
    };
    expect(await readParallel(files)).toMatchObject({
      pairs: ['key|clé', 'keys|clés'],
      languages: [undefined, 'fr-CA'],
    });
  });

  test('Qt has plural forms, and messages that are gone', async () => {
    const file = `<TS language="fr"><message><source>old</source><translation type="vanished">vieux</translation></message>
      <message numerus="yes"><source>%n file(s)</source><translation><numerusform>%n fichier</numerusform><numerusform>%n fichiers</numerusform></translation></message></TS>`;
    expect(await pairsOf({ file })).toEqual(['%n file(s)|%n fichier', '%n file(s)|%n fichiers']);
  });

  test("Wordfast has tags and escaped characters, and another program's database is refused", async () => {
    expect(await pairsOf(WRITERS.Wordfast([['&tA;cat', "l&'92;eau"]]))).toEqual(['▯cat|l’eau']);
    const file = sqliteOf((database) => database.exec('create table other (a)'));
    await expect(pairsOf({ file })).rejects.toThrow('not a Trados memory');
  });
});

describe('tables', () => {
  const ROWS =
    'first try,Clean the oil filter.,Nettoyez le filtre.,Reinigen Sie den Filter.\nlater,Empty the tank.,Videz le réservoir.,Leeren Sie den Tank.\n';

  test('a guess among several columns of text is said aloud', async () => {
    const { pairs, warnings } = await readParallel({ 'a.csv': ROWS });
    expect(pairs[0]).toBe('Clean the oil filter.|Nettoyez le filtre.');
    expect(warnings).toEqual([expect.stringContaining('read columns 2 and 3, which is a guess')]);
  });

  test('columns are chosen by number, letter or heading', async () => {
    const expected = { pairs: { 1: 'Empty the tank.|Leeren Sie den Tank.' }, warnings: [] };
    expect(await readParallel({ 'a.csv': ROWS }, { sourceColumn: '2', targetColumn: 'D' })).toMatchObject(
      expected,
    );
    const headed = { 'a.csv': `When,Mine,Hers,His\n${ROWS}` };
    expect(await readParallel(headed, { sourceColumn: 'mine', targetColumn: 'His' })).toMatchObject(expected);
    await expect(pairsOf(headed, { sourceColumn: 'Mine', targetColumn: 'Ours' })).rejects.toThrow(
      'has no column "Ours"',
    );
  });

  test('ids, statuses and comments are not text', async () => {
    const table =
      'Key\tComment\tFrench (Canada)\tStatus\tEnglish\nk1\tA long remark on this row\tchat\tApproved\tcat\n';
    expect(await readParallel({ table }, { source: 'en' })).toMatchObject({
      pairs: ['cat|chat'],
      languages: ['en', 'fr-CA'],
      units: [{ id: 'k1', line: 2, state: 'approved' }],
    });
  });

  test("Word's table needs no header if its columns are in two languages", async () => {
    const source = 'Clean the oil filter every month with a brush.';
    const file = await wordTableOf([[source, 'Nettoyez le filtre à huile chaque mois avec une brosse.']]);
    expect(await pairsOf({ file })).toHaveLength(1);
    const explained = await wordTableOf([[source, 'It is under the fuel tank, and you will need a key.']]);
    for (const file of [explained, await docxOf([source])])
      await expect(pairsOf({ file })).rejects.toThrow(/^file: /);
  });
});

describe('files of strings by key', () => {
  test('find their translations among many, and name the keys that have no source', async () => {
    const files = {
      'de/app.json': '{"a": "Katze"}',
      'en/app.json': '{"a": "cat", "b": "dog"}',
      'en/help.json': '{"a": "help"}',
      'fr/app.json': '{"c": "rat",\n// a comment\n"a": "chat"}',
      'fr/help.json': '{"a": "aide"}',
    };
    expect(await readParallel(files, { target: 'fr' })).toMatchObject({
      pairs: ['cat|chat', 'dog|', 'help|aide'],
      units: { 0: { id: 'a', file: 'fr/app.json', line: 3 } },
      warnings: [expect.stringContaining('such as "c"')],
    });
    await expect(pairsOf(files)).rejects.toThrow('name two of them');
  });

  test('a plural form that a language lacks is its general one', async () => {
    const plurals = (items) =>
      `<resources><plurals name="n">${items}</plurals><string name="x" translatable="false">x</string></resources>`;
    const files = {
      'values/strings.xml': plurals('<item quantity="one">file</item><item quantity="other">files</item>'),
      'values-zh-rCN/strings.xml': plurals('<item quantity="other">文件</item>'),
    };
    expect(await readParallel(files)).toMatchObject({
      pairs: ['file|文件', 'files|文件'],
      languages: [undefined, 'zh-CN'],
    });
  });

  test.each([
    [{ 'en.json': '{"a": "cat"}' }, 'give its translation too'],
    [{ 'en.json': '{"a": "cat"}', 'fr.json': '{"b": "chat"}' }, 'has no key in common with fr.json'],
    [{ 'en.json': '{"a": "cat"}', 'fr.json': '{"a":\n"chat' }, 'fr.json:2: is not valid JSON'],
  ])('are refused with the cause (%#)', async (files, message) => {
    await expect(pairsOf(files)).rejects.toThrow(message);
  });
});
