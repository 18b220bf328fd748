import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { readDocument } from '../../../formats/documents/read.ts';
import { chunkedFile, collect, linesOf } from '../../support/reading.ts';
import { PARAGRAPHS, SAVED_FORMS } from '../../support/saved-forms.ts';

const sentences = (lines) => lines.flatMap((line) => line.split(/(?<=\.) /));

test.each(Object.keys(SAVED_FORMS))('%s gives the same sentences', async (form) => {
  expect(sentences(await linesOf(SAVED_FORMS[form]))).toEqual(sentences(PARAGRAPHS));
});

test('a large file gives the same bounded passages however its bytes arrive, and in any encoding', async () => {
  const text = SAVED_FORMS['hard-wrapped'].concat('\n\n').repeat(1500);
  const read = (bytes, size) => collect(readDocument(chunkedFile('large', bytes, size), { warn() {} }));
  const passages = await read(text, 1 << 24);
  expect(Math.max(...passages.map((passage) => passage.text.length))).toBeLessThanOrEqual(1 << 15);
  expect(passages.map((passage) => passage.text).join('\n')).toBe(
    Array(1500).fill(PARAGRAPHS).flat().join('\n'),
  );
  expect(await read(text, 999)).toEqual(passages);
  expect(await read(Buffer.from(text, 'utf16le'), 70_001)).toEqual(passages);
});

test.each(Object.keys(SAVED_FORMS))('damaged %s gives storable text or a clear error', async (form) => {
  const original = Buffer.from(SAVED_FORMS[form]);
  const position = fc.nat(original.length - 1);
  const damage = fc.record({
    changes: fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 6 }),
    end: fc.option(position, { nil: undefined, freq: 2 }),
  });
  const isReadOrRefused = fc.asyncProperty(damage, async ({ changes, end }) => {
    const bytes = Buffer.from(original);
    for (const [index, byte] of changes) bytes[index] = byte;
    const outcome = await linesOf(bytes.subarray(0, end)).catch((error) => error);
    if (outcome instanceof InputError) expect(outcome.message).toMatch(/^input(:\d+)?: [^\n]+$/);
    else expect(outcome.filter((line) => line.includes('\0') || !line.isWellFormed())).toEqual([]);
  });
  await fc.assert(isReadOrRefused, { seed: 7, numRuns: 25 });
});
