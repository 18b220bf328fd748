import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, termloom } from '../support/command.ts';

const candidate = (id, form, attributes = '') =>
  `\n  <TERM_CANDIDATE${attributes}><ID>${id}</ID><FORM>${form}</FORM><EXTRA a="1">&lt;</EXTRA></TERM_CANDIDATE>`;
const results = (...candidates) =>
  `<TERM_EXTRACTION_RESULTS><LIST_TERM_CANDIDATES>${candidates.join('')}\n</LIST_TERM_CANDIDATES></TERM_EXTRACTION_RESULTS>\n`;
const input = results(
  candidate('t1', '5&apos; end'),
  candidate('t2', "3' end"),
  candidate('t3', 'gene', ' DISMISSED="TRUE"'),
);
const kept = candidate('t3', 'gene', ' DISMISSED="FALSE"');

const cwd = scratchFolder({
  'in.xml': input,
  'same.xml': input,
  'cut.xml': input.slice(0, -40),
  'r.conf': "CLEAN=FORM::/'/",
  'other.xml': '<a/>',
});
const run = (line) => termloom(`filter ${line}`.split(' '), { cwd });
const read = (name) => readFileSync(join(cwd, name), 'utf8');

test('marks every candidate, in place, with a log and a summary', async () => {
  const { stderr } = await run('same.xml --rules r.conf --out same.xml --log log.tsv');
  const dismissed = ["5' end", "3' end"].map((form, i) => candidate(`t${i + 1}`, form, ' DISMISSED="TRUE"'));
  expect(read('same.xml')).toContain(results(...dismissed, kept));
  expect(read('log.tsv')).toBe("5' end\tFORM\t'\n3' end\tFORM\t'\n");
  expect(stderr).toContain('3 candidates: 2 rejected, 1 remain');
});

test('removes on request', async () => {
  expect((await run('in.xml --rules r.conf --remove')).stdout).toContain(results(kept));
});

test.each([
  ['cut.xml', 'not well-formed'],
  ['other.xml', "is not YaTeA's XML"],
])('%s fails, and leaves the output as it was', async (name, reason) => {
  expect(await run(`${name} --rules r.conf --out in.xml`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(reason),
  });
  expect(read('in.xml')).toBe(input);
});
