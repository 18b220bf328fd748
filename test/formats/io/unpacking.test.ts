import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { decompressed } from '../../../formats/io/archives/decompress.ts';
import { spool } from '../../../formats/io/archives/spool.ts';
import { unpack } from '../../../formats/io/archives/unpack.ts';
import { fileOf, readBytes } from '../../../formats/io/input-file.ts';
import { readLines, readText } from '../../../formats/io/text/decode.ts';
import { docxOf, tarOf, zipOf } from '../../support/file-builders.ts';
import { chunkedFile, collect } from '../../support/reading.ts';

// "rotor blade\n", as `bzip2` and `xz` write it.
const BZIP2 = Buffer.from('QlpoOTFBWSZTWRbyrvQAAAVRgAAQQAA2BJQAIAAxADAgMmmh5ApPW68XckU4UJAW8q70', 'base64');
const XZ = Buffer.from(
  '/Td6WFoAAATm1rRGAgAhAQwAAACPmEGcAQALcm90b3IgYmxhZGUKAEp4+/+XmgBnAAEkDKYY2NgftvN9AQAAAAAEWVo=',
  'base64',
);
const COMPRESSED = { gzip: gzipSync('rotor blade\n'), bzip2: BZIP2, xz: XZ };

/** "name: text" for each member, or the message of its error. */
async function listing(content) {
  const found = [];
  for await (const item of unpack(fileOf('in', await content))) {
    found.push(
      item instanceof InputError ? item.message : `${item.name}: ${await readBytes(decompressed(item))}`,
    );
  }
  return found;
}

test.each(Object.entries(COMPRESSED))(
  '%s is undone, also when files were joined, and reported when cut',
  async (name, bytes) => {
    expect(await readText(chunkedFile('in', Buffer.concat([bytes, bytes]), 7))).toBe(
      'rotor blade\n'.repeat(2),
    );
    await expect(readText(fileOf('in', bytes.subarray(0, -9)))).rejects.toThrow(
      `in: is damaged or cut short (${name}`,
    );
  },
);

test('two xz files can be read side by side', async () => {
  const long = Buffer.concat(Array(3).fill(XZ));
  const lines = await Promise.all([long, long].map((bytes) => collect(readLines(fileOf('in', bytes)))));
  expect(lines.flat()).toHaveLength(6);
});

test('an ordinary file and an office file pass through', async () => {
  for (const content of ['text', COMPRESSED.gzip, await docxOf(['text'])]) {
    const file = fileOf('in', content);
    expect(await collect(unpack(file))).toEqual([file]);
  }
});

test('nested archives are opened, and clutter is passed over', async () => {
  const inner = gzipSync(await tarOf({ './b.txt': 'two', './._b.txt': 'fork', 'c.xz': XZ }));
  const clutter = { '.DS_Store': 'x', '__MACOSX/a.txt': 'x', 'docs/~$a.docx': 'x', 'Thumbs.db': 'x' };
  expect(await listing(zipOf({ 'docs/é.txt': 'one', ...clutter, 'in.tgz': inner }))).toEqual([
    'in/docs/é.txt: one',
    'in/in.tgz/b.txt: two',
    'in/in.tgz/c.xz: rotor blade\n',
  ]);
});

test('a name cannot point outside its archive', async () => {
  expect(await listing(tarOf({ '../../a.txt': 'one', '/b.txt': 'two' }))).toEqual([
    'in/a.txt: one',
    'in/b.txt: two',
  ]);
  const zip = (await zipOf({ 'xx/a.txt': 'one' })).toString('latin1').replaceAll('xx/', '../');
  expect(await listing(Buffer.from(zip, 'latin1'))).toEqual(['in/a.txt: one']);
});

test('a damaged member is named, and the rest is read', async () => {
  const zip = await zipOf({ 'a.txt': 'first', 'b.txt': 'second' }, { compress: false });
  zip[zip.indexOf('first')] ^= 1;
  expect(await listing(zip)).toEqual([
    'in/a.txt: is damaged or cut short (zip: wrong checksum)',
    'in/b.txt: second',
  ]);
  const tar = await tarOf({ 'a.txt': 'first', 'b.txt': 'x'.repeat(2000) });
  expect(await listing(tar.subarray(0, 2000))).toEqual([
    'in/a.txt: first',
    'in: is damaged or cut short (tar)',
  ]);
});

test('refuses bombs and endless nesting', async () => {
  const bomb = Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(1 << 20, 'a'))));
  await expect(readText(fileOf('in', bomb))).rejects.toThrow('expands to more than 250 times its size');
  const zip = await zipOf({ 'a.txt': 'a' });
  zip.writeUInt32LE(2 ** 31, zip.indexOf('PK\x01\x02') + 24);
  expect(await listing(zip)).toEqual(['in: expands to more than 250 times its size']);
  let nested = Buffer.from('text');
  for (let depth = 0; depth < 5; depth++) nested = await zipOf({ z: nested });
  expect(await listing(nested)).toEqual(['in/z/z/z/z: archives are nested more than 4 deep']);
});

test('a failure of the storage is not blamed on the file', async () => {
  const outage = new Error('connection lost');
  async function* open() {
    yield gzipSync(Buffer.alloc(1 << 20, 'a'), { level: 0 }).subarray(0, 1 << 19);
    throw outage;
  }
  await expect(readText({ name: 'in', open })).rejects.toBe(outage);
});

test('a stream too large for memory is kept on disk', async () => {
  const blocks = Array.from({ length: 34 }, (_, i) => Buffer.alloc(1 << 20, i));
  const file = await spool('large', blocks);
  expect((await readBytes(file)).equals(Buffer.concat(blocks))).toBe(true);
  await file.close();
});

const members = { 'a.txt': 'rotor blade '.repeat(20), 'b.txt': 'gear box' };
test.each(Object.entries({ ...COMPRESSED, zip: await zipOf(members), tar: await tarOf(members) }))(
  'damaged %s gives files or clear errors',
  async (_, original) => {
    const position = fc.nat(Math.min(original.length, 1600) - 1);
    const property = fc.asyncProperty(
      fc.array(fc.tuple(position, fc.nat(255)), { maxLength: 4 }),
      async (changes) => {
        const bytes = Buffer.from(original);
        for (const [index, byte] of changes) bytes[index] = byte;
        for (const line of await listing(bytes)) expect(line).toMatch(/^in[:/]/);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 60 });
  },
);
