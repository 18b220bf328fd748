import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { fingerprintOf, readFingerprints } from '../../formats/checking/fingerprints.ts';
import { REPORT_FORMATS } from '../../formats/checking/formats.ts';
import { exportFindings } from '../../formats/checking/report.ts';
import { ownOutputKind } from '../../formats/own-outputs/recognise.ts';
import { checkFiles, createEntryMatcher, fileOf } from '../../library/index.ts';

const terms = fileOf('terms.csv', 'en,fr\nheat pump,pompe à chaleur\nvalve,vanne | soupape\n');
const brief = ({ findings }) =>
  findings.map(({ file, segment, line, kind, found }) => [file, segment, line, kind, found].join(' '));

const PO = `msgid ""
msgstr "Language: fr\\n"

msgid "Open the valve."
msgstr "Ouvrez la vanne."

msgid "Close the valves."
msgstr "Fermez les vannes."

msgid "The valve leaks."
msgstr "La soupape fuit."

msgid "Is the heat pump < 5 kW & <script>?"
msgstr "La heat pump fait-elle < 5 kW & <script> ?"

msgid "Clean the valve."
msgstr ""
`;
const report = await checkFiles([fileOf('fr.po', PO), fileOf('broken.tmx', '<tmx><body><tu')], terms, {
  inconsistent: true,
});

test('findings have their lines, and a broken file does not stop the rest', () => {
  expect(report.findings).toMatchObject([
    { kind: 'inconsistent', line: 11, expected: 'vanne', found: 'soupape' },
    { kind: 'missing', line: 14, source: 'heat pump', found: 'heat pump' },
  ]);
  expect(report.summary).toMatchObject({ segments: 4, emptyTargets: 1, failures: [{ name: 'broken.tmx' }] });
});

async function written(format) {
  const chunks = [];
  for await (const chunk of exportFindings(format, report.findings, report.summary))
    chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

test.each(REPORT_FORMATS.filter((format) => format !== 'table'))(
  'a report in %s can be given back',
  async (format) => {
    const file = fileOf(`report.${format}`, await written(format));
    expect((await readFingerprints(file)).sort()).toEqual(report.findings.map(fingerprintOf).sort());
    expect(await ownOutputKind(file, new Set())).toBe('a report');
  },
);

test('each report has the place and the words', async () => {
  expect(String(await written('table'))).toContain('La [heat pump] fait-elle');
  expect(String(await written('html'))).toContain('La <mark>heat pump</mark> fait-elle &lt; 5 kW &amp;');
  const [{ results }] = JSON.parse(await written('sarif')).runs;
  expect(results[1].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'fr.po' },
    region: { startLine: 14 },
  });
  const { testsuites } = new XMLParser({ ignoreAttributes: false }).parse(await written('junit'), true);
  expect(testsuites).toMatchObject({ '@_failures': '2', '@_errors': '1' });
});

test('a file that is no report cannot be accepted', async () => {
  await expect(readFingerprints(terms)).rejects.toThrow('terms.csv: is not a report');
});

test('a document is checked with its translation', async () => {
  const original =
    '# The heat pump\n\nThe heat pump warms the house in winter.\nOpen the valve before you start it.\n\nIt uses 3 kW.\n';
  const translation =
    '# La pompe à chaleur\n\nLa pompe à chaleur chauffe la maison en hiver.\n\nOuvrez le robinet avant de la démarrer.\n\nElle consomme 3 kW.\n';
  const { findings } = await checkFiles([fileOf('a.md', original), fileOf('b.md', translation)], terms);
  expect(findings).toMatchObject([{ file: 'b.md', line: 5, source: 'valve', languages: ['en', 'fr'] }]);
});

test('a short text is taken to be in the language of the terms', async () => {
  const style = fileOf('style.csv', 'en,status\nwhitelist,forbidden\n');
  expect(brief(await checkFiles([fileOf('a.md', '# Setup\n\nEdit the\nwhitelists.\n')], style))).toEqual([
    'a.md 2 3 forbidden whitelists',
  ]);
});

test('terms in other languages are an error', async () => {
  const german = fileOf('de.csv', 'en,de\nvalve,Ventil\n');
  await expect(checkFiles([fileOf('fr.po', PO)], german)).rejects.toThrow(
    'de.csv: has no entries in en and fr',
  );
  await expect(createEntryMatcher(german, { source: 'fr' })).rejects.toThrow('has no entries in fr');
});

test('a passage gets its entries', async () => {
  const match = await createEntryMatcher(terms, { source: 'fr', target: 'en' });
  expect(match('Deux pompes à chaleur')).toMatchObject([{ start: 5, end: 21, translations: ['heat pump'] }]);
});
