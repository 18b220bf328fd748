import { expect, test } from 'vitest';
import { docxWithBody, odtWithBody, xlsxOf, zipOf } from '../../support/file-builders.ts';
import { linesOf, readContent } from '../../support/reading.ts';

test('HTML loses its scripts, styles, navigation and code, and its blocks stay apart', async () => {
  const html = `<html><head><title>Site</title><style>p { color: red }</style><script>if (a < b) go()</script></head>
<body><header>Acme Wind</header><div class="navheader">Previous page</div><ul role="navigation"><li>Home</ul>
<section id="navigation"><h1>Rotor blade<a class="headerlink">¶</a></h1><p>Gear
<i>box</i>es &amp; shafts<br>Brake<ul><li>yaw drive<li>pitch system</ul>
<table><tr><td>oil<td>filter</table><pre><code>make install</code></pre><p><span hidden>sort key</span></section><footer>Contact us</footer>`;
  expect(await linesOf(html)).toEqual([
    'Rotor blade',
    'Gear boxes & shafts',
    'Brake',
    'yaw drive',
    'pitch system',
    'oil',
    'filter',
  ]);
});

test('a page that is all navigation is reported', async () => {
  expect((await readContent('<html><nav>Home</nav></html>')).warnings).toEqual(['has no text']);
});

test('HTML is read in the encoding that it declares', async () => {
  const { lines, warnings } = await readContent(
    Buffer.from('<html><meta charset="iso-8859-2"><p>\xe8ep</html>', 'latin1'),
  );
  expect([lines, warnings]).toEqual([['čep'], []]);
});

test('Markdown loses its marks, addresses and code', async () => {
  const markdown =
    '# Rotor *blade*\nThe [gear\nbox](https://example.org) turns.\n\n```sh\nmake install\n```\n\n* yaw drive\n* brake\n\na | b\n--|--\noil | filter\n';
  expect(await linesOf(markdown)).toEqual([
    'Rotor blade',
    'The gear box turns.',
    'yaw drive',
    'brake',
    'a',
    'b',
    'oil',
    'filter',
  ]);
});

test('other XML keeps inline elements within their sentence', async () => {
  const xml =
    '<book><name>Rotor</name><name>Blade</name><para>The <part>gear</part> box turns.</para></book>';
  expect(await linesOf(xml)).toEqual(['Rotor', 'Blade', 'The gear box turns.']);
});

test('records with no one root keep their lines', async () => {
  const records =
    '<doc id="1">\nRotor\nThe <term>hub</term> &amp; blade.\n</doc>\n<doc id="2">\nBrake\n</doc>\n';
  expect(await linesOf(records)).toEqual(['Rotor', 'The hub & blade.', 'Brake']);
});

test('DOCX joins runs, accepts tracked changes, and reads a text box once', async () => {
  const run = (text) => `<w:r><w:t>${text}</w:t></w:r>`;
  const box = `<w:txbxContent><w:p>${run('Boxed note')}</w:p></w:txbxContent>`;
  const docx = docxWithBody(
    `<w:p><w:pPr><w:pStyle w:val="TOC1"/></w:pPr>${run('Contents entry')}</w:p>
    <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${run('ro')}${run('tor ')}<w:del><w:r><w:delText>old</w:delText></w:r></w:del>
    <mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent>
    <w:r><w:instrText>PAGEREF x</w:instrText></w:r><w:ins>${run('blade')}</w:ins></w:p>
    <w:tbl><w:tr><w:tc><w:p>${run('oil')}</w:p></w:tc><w:tc><w:p>${run('filter')}</w:p></w:tc></w:tr></w:tbl>`,
    {
      'word/header1.xml': `<w:hdr><w:p>${run('Header')}</w:p></w:hdr>`,
      'word/footnotes.xml': `<w:footnotes><w:p>${run('Footnote')}</w:p></w:footnotes>`,
    },
  );
  expect(await linesOf(docx)).toEqual(['rotor blade', 'Boxed note', 'oil', 'filter', 'Footnote']);
});

test('ODT puts a footnote after its paragraph, and drops comments', async () => {
  const note =
    '<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>A note</text:p></text:note-body></text:note>';
  const odt = odtWithBody(
    `<text:h>Title</text:h><text:p>rotor${note}<text:s/><office:annotation><text:p>Why?</text:p></office:annotation>blade</text:p>`,
  );
  expect(await linesOf(odt)).toEqual(['Title', 'rotor blade', 'A note']);
});

test('EPUB is read as its pages', async () => {
  const epub = zipOf({
    'META-INF/container.xml': '<container/>',
    'style.css': 'p {}',
    'one.xhtml': '<html><p>rotor blade</p></html>',
  });
  expect(await linesOf(epub)).toEqual(['rotor blade']);
});

test('subtitles run on over cues, but not over speakers or pauses', async () => {
  const srt =
    '1\n00:00:01,000 --> 00:00:02,000\n<i>The rotor</i>\n\n2\n00:00:02,000 --> 00:00:03,000\nblade turns\n- Does it [laughs]\n\n3\n00:00:30,000 --> 00:00:31,000\n{\\an8}gear box\n';
  expect(await linesOf(srt)).toEqual(['The rotor blade turns', 'Does it', 'gear box']);
});

test('JSON Lines passes over a broken line, and says where it is', async () => {
  const { lines, warnings } = await readContent(
    '{"text":"rotor\\u0000 blade\\ud800"}\n{"text":\n{"text":"gear box"}\n',
  );
  expect(lines).toEqual(['rotor blade\ufffd', 'gear box']);
  expect(warnings).toEqual(['lines that are not JSON were passed over: 1, the first at line 2']);
});

test('each long record is a document of its own', async () => {
  const record = JSON.stringify({ body: 'The rotor blade turns. '.repeat(20) });
  const { passages } = await readContent(`[${record},${record}]`);
  expect(passages.map(({ kind }) => kind)).toEqual(['text', 'boundary', 'text']);
});

test.each([
  ['a named field', '{"a":{"note":"rotor blade"},"text":"other"}', { column: 'a.note' }],
  [
    'the field of the language',
    '{"translation":{"fr":"pale de rotor","en":"rotor blade"}}',
    { language: 'en' },
  ],
  [
    'the terms of a termbase',
    '<tbx><conceptEntry><note>Draft</note><langSec xml:lang="en"><termSec><term>rotor blade</term></termSec></langSec></conceptEntry></tbx>',
    {},
  ],
  ['a named column', 'Text;Remark\nother words here;rotor blade\n', { column: 'remark' }],
  ['the column of the language', 'Français\tEnglish\npale de rotor\trotor blade\n', { language: 'en' }],
  [
    'a named sheet',
    xlsxOf({ One: [['text'], ['other']], Two: [['text'], ['rotor blade']] }),
    { sheet: 'two' },
  ],
])('reads %s', async (_, content, options) => {
  expect(await linesOf(content, options)).toEqual(['rotor blade']);
});

test('reports which column it took when none is named as text', async () => {
  const { lines, warnings } = await readContent(
    'id,url,remark\n1,http://example.org/a/long/address,rotor blade\n',
  );
  expect([lines, warnings]).toEqual([['rotor blade'], []]);
  const guessed = await readContent('id,who,remark\n1,Ann,the rotor blade is cracked\n');
  expect(guessed.warnings).toEqual(['read the text in column "remark"; --column chooses another']);
});

test.each([
  ['', {}, 'input: is empty'],
  [
    'id,text\n1,rotor\n',
    { column: 'body' },
    'input: has no column "body"; give --column one of 1 "id", 2 "text"',
  ],
  [Buffer.from('\x89PNG\r\n', 'latin1'), {}, 'is an image'],
  [
    Buffer.concat([
      Buffer.from('d0cf11e0'.padEnd(256, '0'), 'hex'),
      Buffer.from('EncryptedPackage\0', 'utf16le'),
    ]),
    {},
    'is encrypted',
  ],
  [odtWithBody('', { 'META-INF/manifest.xml': '<manifest:encryption-data/>' }), {}, 'is encrypted'],
  [docxWithBody('<w:p>'), {}, 'input: is damaged'],
  [Buffer.from(Array.from({ length: 2000 }, (_, i) => (i * i * 31 + i) % 251)), {}, 'is not text'],
])('says why a file cannot be read (%#)', async (content, options, message) => {
  await expect(linesOf(content, options)).rejects.toThrow(message);
});
