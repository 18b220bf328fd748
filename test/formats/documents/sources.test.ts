import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../formats/io/package-path.ts';
import { docxWithBody, zipOf } from '../../support/file-builders.ts';
import { linesOf, readContent } from '../../support/reading.ts';

const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const RAISED = '<w:vertAlign w:val="superscript"/>';
const WHOLE = ['Rotor blade', 'Each rotor blade sweeps 90 m2 and saves CO2. The façade is its own.'];

const FORMS = {
  HTML: `<html><h1>Rotor blade</h1><p>Each rotor<br>blade<sup>1,2</sup> sweeps 90 m<sup>2</sup> and saves CO<sub>2</sub>.<sup><a
    href="#n">[citation needed]</a></sup> The façade<sup>12</sup> is its own.<ol class="references"><li>Doe 2001</ol>`,
  JATS: `<article><front><journal-meta><journal-title>Air</journal-title></journal-meta></front><body><title>Rotor blade</title><p>Each
    rotor blade<xref ref-type="bibr">1</xref> sweeps 90 m<sup>2</sup> and saves CO<sub>2</sub>. The façade is its own.</p></body>
    <back><ref-list><ref>Doe 2001</ref></ref-list></back></article>`,
  DITA: `<task id="a"><title>Rotor blade</title><prolog><author>Doe</author></prolog><taskbody><steps><step><cmd>Each <ph
    keyref="product"/><term>rotor blade</term><indexterm>blades</indexterm> sweeps 90 m<sup>2</sup> and saves CO<sub>2</sub>. The
    façade is its own.</cmd><draft-comment>Check</draft-comment><codeblock>make</codeblock></step></steps></taskbody></task>`,
  DOCX: docxWithBody(`<w:p>${run('Rotor blade')}</w:p><w:p>${run('Each rotor ')}<w:r><w:br/></w:r>${run('blade')}${run('3', RAISED)}
    ${run(' sweeps 90 m')}${run('2', RAISED)}${run(' and saves CO2. The façade is its own.')}</w:p>`),
  IDML: zipOf({
    'designmap.xml': '<Document><idPkg:Story src="Stories/a.xml"/></Document>',
    'Resources/Fonts.xml': '<Fonts><Font>Minion</Font></Fonts>',
    'Stories/a.xml': `<idPkg:Story><Story><ParagraphStyleRange><CharacterStyleRange><Content>Rotor blade</Content><Br/>
      <Content>Each rotor\u2028</Content></CharacterStyleRange><CharacterStyleRange FontStyle="Bold"><Content>blade</Content>
      </CharacterStyleRange><CharacterStyleRange Position="Superscript"><Content>4</Content></CharacterStyleRange><CharacterStyleRange>
      <Change ChangeType="DeletedText"><Content>old</Content></Change><Content> sweeps 90 m2 and saves CO2. The façade is its own.</Content>
      </CharacterStyleRange></ParagraphStyleRange></Story></idPkg:Story>`,
  }),
  LaTeX: String.raw`\documentclass{book}\newcommand{\x}{y}
\begin{document}\section*[Short]{Rotor blade}\label{a} % a remark
Each \emph{rotor} bla\-de\index{blades}~\citep[p.~3]{doe} sweeps 90~m\textsuperscript{2} and saves CO$_2$.
The fa\c{c}ade is its own~\cite{roe}.
\begin{equation}a=b\end{equation}\begin{verbatim}make\end{verbatim}
\begin{thebibliography}{9}\bibitem{doe} Doe\end{thebibliography}\end{document}`,
  reStructuredText: `===========\nRotor blade\n===========\n\n.. _blade:\n.. A remark\n\n.. note::\n   :class: wide\n
   Each :term:\`rotor blade <blade>\` [1]_ sweeps 90 m\\ :sup:\`2\` and\n   saves CO2. The \`façade <http://example.org>\`_ is *its* own.\n
::\n\n  make\n\n.. code-block:: sh\n\n   make\n`,
  AsciiDoc: `= Rotor blade\n:part: blade\n\n// A remark\nNOTE: Each rotor {part} sweeps 90 m^2^ and\nsaves CO~2~. The link:a.html[façade] is _its_ own.\n
include::other.adoc[]\n\n[source,sh]\n----\nmake\n----\n`,
  RTF: String.raw`{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}{\*\generator Writer}{\header Page}\b Rotor blade\b0\par
Each rotor\line bla\-de{\super 1} sweeps 90 m{\super 2} and saves CO{\sub 2}. {\deleted old }The fa\'e7ade is {\field{\*\fldinst
HYPERLINK "a"}{\fldrslt its}} \u111?wn.\par}`,
  'e-mail': `From: a@example.org\r\nSubject: Re: =?utf-8?B?${btoa('Rotor blade')}?=\r\nContent-Type: text/plain; charset=iso-8859-1\r
Content-Transfer-Encoding: quoted-printable\r\n\r\nEach rotor bla=\r\nde sweeps 90 m2 and saves CO2. The fa=E7ade is its own.\r\n\r\n-- \r\nSales team\r\n`,
  ASS: String.raw`[Script Info]
[Events]
Format: Layer, Start, End, Style, Text
Dialogue: 0,0:00:01.00,0:00:02.00,Sign,Rotor blade
Dialogue: 0,0:00:02.00,0:00:03.00,Sign,{\p1}m 0 0 l 9 9
Comment: 0,0:00:02.00,0:00:03.00,Default,Check
Dialogue: 0,0:00:03.00,0:00:04.00,Default,Each {\i1}rotor\Nblade{\i0} sweeps
Dialogue: 0,0:00:04.00,0:00:05.00,Default,90\hm2 and saves CO2. The façade is its own.`,
};

test.each(Object.entries(FORMS))(
  '%s gives what the author wrote, and no marks or markup',
  async (_, content) => {
    const { lines, warnings } = await readContent(content);
    expect([lines, warnings]).toEqual([WHOLE, []]);
  },
);

test.each(['doc', 'xls'])('reads .%s', async (ending) => {
  expect(await linesOf(readFileSync(packagePath('test', 'fixtures', `rotor.${ending}.gz`)))).toEqual(WHOLE);
});

test('RTF decodes each font in its own code page', async () => {
  const rtf = String.raw`{\rtf1{\fonttbl{\f1\fcharset204 A;}{\f2\fcharset128 B;}}{\f1 \'ed\'e0\'f1\'ee\'f1}\par{\f2 \'83\'7c\'83\'93\'83v}}`;
  expect(await linesOf(rtf)).toEqual(['насос', 'ポンプ']);
});

test('RTF may hold raw UTF-8, and an e-mail may end its lines as old Macs did', async () => {
  expect(await linesOf(String.raw`{\rtf1\ansicpg1252 Die W\'e4rme für {\b Öl} 𝛼}`)).toEqual([
    'Die Wärme für Öl 𝛼',
  ]);
  const mail = 'From: a@example.org\rTo: b@example.org\rSubject: Hub\r\rThe hub turns.\r';
  expect(await linesOf(mail)).toEqual(['Hub', 'The hub turns.']);
});

test('a mailbox is a text for each message, and names the attachments that it leaves', async () => {
  const attached = `Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/html\n\n<p>The <b>yaw</b> drive.</p>\n--b
Content-Type: application/pdf\nContent-Disposition: attachment; filename=plan.pdf\n\nabc\n--b--\n`;
  const mailbox = ['\nThe gear box.\n', attached].map(
    (rest) =>
      `From a@example.org Mon Jan  5 10:00:00 2026\nFrom: a@example.org\nTo: b@example.org\n${rest}\n`,
  );
  const { passages, warnings } = await readContent(mailbox.join(''));
  expect(passages.map(({ text }) => text)).toEqual(['The gear box.', undefined, 'The yaw drive.']);
  expect(warnings).toEqual([expect.stringContaining('(plan.pdf)')]);
});

test('collapsed panels, the descriptions of pictures and SmartArt are read', async () => {
  const html = `<html><p><span>Yaw drive</span><span>Gear box</span><p>The <img alt="Next"><img alt="Cracked hub">hub turns.</p>
    <button aria-expanded="false">Why ice?</button><div hidden>Ice adds load.</div><div style="display:none" class="menu">Home</div>`;
  expect(await linesOf(html)).toEqual([
    'Yaw drive',
    'Gear box',
    'The hub turns.',
    'Cracked hub',
    'Why ice?',
    'Ice adds load.',
  ]);
  const docx = docxWithBody('<w:p><w:r><wp:docPr descr="Cracked hub"/></w:r></w:p>', {
    'word/_rels/document.xml.rels':
      '<Relationships><Relationship Id="a" Target="diagrams/data1.xml"/></Relationships>',
    'word/diagrams/data1.xml': '<dgm:t><a:p><a:r><a:t>Yaw drive</a:t></a:r></a:p></dgm:t>',
  });
  expect(await linesOf(docx)).toEqual(['Cracked hub', 'Yaw drive']);
});

test.each([
  ['oil filter<br>brake disc', ['oil filter', 'brake disc']],
  ['Acme Wind<br>Main Street 1<br>Leeds', ['Acme Wind', 'Main Street 1', 'Leeds']],
  ['Before you start<br>Lock the rotor.', ['Before you start', 'Lock the rotor.']],
  ['Main shaft<br>bearing', ['Main shaft bearing']],
  [
    'Das ist wichtig. Prüfen Sie das elektronische<br>Ventil.',
    ['Das ist wichtig. Prüfen Sie das elektronische Ventil.'],
  ],
])('a manual break in %s', async (text, lines) => {
  expect(await linesOf(`<html><p>${text}`)).toEqual(lines);
});

test.each([
  ['{\\rtf1 The hub', /ends too soon/],
  [
    `<html><nav>${'Home page. '.repeat(50)}</nav><p>The hub turns.`,
    /^98% of it looks like navigation, and was not read/,
  ],
  [
    "{{Infobox|a=b}}\n== Hub ==\nThe '''hub''' holds the [[rotor blade|blades]].<ref>Doe</ref>\n",
    /looks like wiki markup/,
  ],
  ['.TH HUB 1\n.SH NAME\nhub \\- holds blades\n.SH SYNOPSIS\n.B hub\n', /looks like troff/],
])('says when much goes unread, or markup is read as prose (%#)', async (content, warning) => {
  expect((await readContent(content)).warnings).toEqual([expect.stringMatching(warning)]);
});
