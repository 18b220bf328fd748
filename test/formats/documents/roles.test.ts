import { expect, test } from 'vitest';
import { Corpus, fileOf } from '../../../library/index.ts';
import { docxWithBody } from '../../support/file-builders.ts';
import { readContent } from '../../support/reading.ts';

async function rolesOf(content, options) {
  const { passages } = await readContent(content, options);
  return passages.flatMap(({ text, roles = [] }) =>
    roles.map(({ from, to, role }) => `${role}: ${text.slice(from, to)}`),
  );
}

test('markup gives roles to blocks and to words', async () => {
  const html =
    '<html><h2>Hub</h2><p>Run\u00ad  <code>hub</code> on the <b>hub</b>.<table><tr><td>Oil<caption>Parts</table>';
  expect(await rolesOf(html)).toEqual([
    'heading: Hub',
    'code: hub',
    'keyword: hub',
    'table: Oil',
    'caption: Parts',
  ]);
});

test('a list of external links is references, as far as the next heading', async () => {
  const html =
    '<html><h2>External links</h2><p>Blades, by Ada Orr.<h2>Notes</h2><p>Let <span class="texhtml">Hij</span> be.';
  expect((await rolesOf(html)).filter((role) => !role.startsWith('heading'))).toEqual([
    'references: External links',
    'references: Blades, by Ada Orr.',
    'code: Hij',
  ]);
});

test("Word's styles count by their English names, and its runs and index entries make keywords", async () => {
  const bold = (text) => `<w:r><w:rPr><w:b/></w:rPr><w:t>${text}</w:t></w:r>`;
  const docx = docxWithBody(
    `<w:p><w:pPr><w:pStyle w:val="Titre1"/></w:pPr><w:r><w:t>Hub</w:t></w:r></w:p><w:p>${bold('Yaw ')}${bold('drive')}
    <w:r><w:t> and gear box</w:t><w:instrText>XE "gear box:oil"</w:instrText><w:t> turn.</w:t></w:r></w:p>`,
    {
      'word/styles.xml':
        '<w:styles><w:style w:styleId="Titre1"><w:name w:val="heading 1"/></w:style></w:styles>',
    },
  );
  expect(await rolesOf(docx)).toEqual(['heading: Hub', 'keyword: Yaw drive', 'keyword: gear box']);
});

test.each([
  [
    'Ice adds load (Vexley and Orr, 2019; Tull 2020, p. 3).',
    ['citation: (Vexley and Orr, 2019; Tull 2020, p. 3)'],
  ],
  [
    'Vexley et al. saw ice [3, 4], as Tull (2020) did.',
    ['citation: Vexley et al.', 'citation: [3, 4]', 'citation: Tull (2020)'],
  ],
  ['Ice adds load (Vexley, Orr, Tull, and Ames 2019).', ['citation: (Vexley, Orr, Tull, and Ames 2019)']],
  ['Pass --dry-run to see what goes to /var/log, in km/h/s.', ['code: --dry-run', 'code: /var/log']],
  ['Figure 2: A cracked hub', ['caption: Figure 2: A cracked hub']],
  ['$ yaw --gain=3', ['code: $ yaw --gain=3']],
  ['Copyright 2020 Acme Wind', ['boilerplate: Copyright 2020 Acme Wind']],
  [
    'Vexley, A. (2019). Ice on blades. Journal of Rime 3(2), 1-9.',
    ['references: Vexley, A. (2019). Ice on blades. Journal of Rime 3(2), 1-9.'],
  ],
  ['The farm opened in 2019. It gives 5 MW (in winter), at a cost of 3 $/kWh.', []],
  [
    'References\n\nA reference is a pointer that cannot be null, and it has been so since 1985.',
    ['references: References'],
  ],
])('the wording gives roles in %s', async (text, roles) => {
  expect(await rolesOf(text)).toEqual(roles);
});

const PAPER = `Rime ice grows on the rotor blade (Vexley and Orr, 2019). A heating mat keeps rime ice from the rotor blade.

Literatur

Ada Vexley and Bo Orr. 2019. Frozen airfoils. Thistledown Press.

Bo Orr. 2020. More frozen airfoils. Thistledown Press.

Appendix

The heating mat lies under the gel coat, where no lightning conductor may cross it.
`;

test('what occurs only in citations and references is no term', async () => {
  const terms = (
    await (await Corpus.read([fileOf('paper', PAPER)], { language: 'en' })).terms({ top: 'all' })
  ).map(({ term }) => term);
  expect(terms).toEqual(expect.arrayContaining(['rime ice', 'heating mat', 'lightning conductor']));
  expect(terms.filter((term) => /Vexley|Orr|airfoil|Thistledown/.test(term))).toEqual([]);
  expect(await rolesOf(PAPER, { allText: true })).toEqual([]);
});
