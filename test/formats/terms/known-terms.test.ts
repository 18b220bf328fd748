import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { exportRows } from '../../../formats/exports/rows.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { readKnownTerms } from '../../../formats/terms/yatea/known-terms.ts';

const candidate = (form, dismissed) =>
  `<TERM_CANDIDATE DISMISSED="${dismissed}"><ID>${form}</ID><FORM>${form}</FORM></TERM_CANDIDATE>`;

test.each([
  ['a list', "chauffe d'eau\npompe\n"],
  [
    'testified terms',
    "# from a glossary\r\nchauffe\tNOM\tchauffe\r\nd'\tPRP\tde\r\neau\tNOM\teau\r\n.\tSENT\t.\r\npompe\tNOM\tpompe",
  ],
  [
    "YaTeA's XML",
    `<TERM_EXTRACTION_RESULTS>${candidate("chauffe d' eau", 'FALSE')}${candidate('et', 'TRUE')}${candidate('pompe', 'FALSE')}</TERM_EXTRACTION_RESULTS>`,
  ],
  ['a workbook', await buffer(exportRows('xlsx', ['term'], [{ term: "chauffe d'eau" }, { term: 'pompe' }]))],
])('known terms are read from %s', async (_, content) => {
  expect(await readKnownTerms(fileOf('known', content))).toEqual(["chauffe d'eau", 'pompe']);
});
