import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { UsageError } from '../../../core/errors.ts';
import { normaliseText } from '../../../core/text/normalise.ts';
import { fileOf } from '../../../formats/io/input-file.ts';
import { decodeText, readLines, readText } from '../../../formats/io/text/decode.ts';
import { chunkedFile, collect } from '../../support/reading.ts';

function decode(bytes, encoding) {
  const warnings = [];
  return {
    text: decodeText(bytes, { name: 'input', encoding, warn: (message) => warnings.push(message) }),
    warnings,
  };
}

test.each([
  ['windows-1252', 'café'],
  ['windows-1252', 'The operator’s “naïve” résumé costs €5'],
  ['windows-1252', "L'éolienne est arrêtée près du cœur de la forêt."],
  ['windows-1252', 'Die Größe der Flügel ändert sich.'],
  ['windows-1252', 'A potência da turbina é função do vento.'],
  ['windows-1252', 'El diseño de la góndola es pequeño.'],
  ['iso-8859-2', 'Łopata wirnika obraca się dzięki sile wiatru, a wieża stoi.'],
  ['iso-8859-2', 'Větrná elektrárna vyrábí proud i při slabším větru.'],
  ['iso-8859-2', 'A szélerőmű lapátja erős szélben forog.'],
  ['iso-8859-2', 'Turbínu treba zastaviť a skontrolovať veľkosť listu.'],
  ['windows-1250', 'Prędkość wiatru rośnie wraz z wysokością.'],
  ['windows-1251', 'ветровая турбина'],
  ['windows-1251', 'Вітрова турбіна виробляє енергію.'],
  ['koi8-r', 'Ветровая турбина вырабатывает энергию.'],
  ['shift_jis', '風力発電'],
  ['shift_jis', 'あの風車のブレードは大きい。'],
  ['euc-jp', '風車は電気を作ります。'],
  ['gb18030', '这是一个风力发电机的叶片。'],
  ['utf-16le', 'ветровая турбина'],
  ['utf-16be', '風車は電気を作ります。\n'],
  ['utf-16le', 'ใบพัดกังหันลม\n'],
])('guesses %s for "%s", and reports it', (encoding, text) => {
  expect(decode(iconv.encode(text, encoding))).toEqual({
    text,
    warnings: [expect.stringContaining('--encoding')],
  });
});

test('a named encoding overrides the guess, but not a byte order mark', () => {
  expect(decode(Buffer.from([0xe8]), 'Latin-2')).toEqual({ text: 'č', warnings: [] });
  expect(decode(Buffer.from('\ufeffč'), 'latin2').text).toBe('č');
  expect(decode(iconv.encode('rotor', 'utf-16be'), 'UTF-16').text).toBe('rotor');
  expect(() => decode(Buffer.from('a'), 'klingon')).toThrow(UsageError);
});

test('believes an XML declaration, unless the file was saved again as UTF-8', () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><a>č</a>';
  expect(decode(iconv.encode(xml, 'latin2'))).toEqual({ text: xml, warnings: [] });
  expect(decode(Buffer.from(xml)).text).toBe(xml);
  expect(decode(Buffer.from(xml.replace('ISO-8859-2', 'UTF-16'))).text).toContain('č');
});

test('chooses the encoding when the first accent comes, however late', async () => {
  const text = `${'plain words\n'.repeat(50_000)}ветровая турбина`;
  expect(await readText(fileOf('late', iconv.encode(text, 'windows-1251')))).toBe(text);
});

test('a stray byte does not spoil a UTF-8 file', () => {
  const { text, warnings } = decode(
    Buffer.concat([Buffer.from('Noël, '), Buffer.from('caf\xe9 noir', 'latin1')]),
  );
  expect([text, warnings.length]).toEqual(['Noël, café noir', 1]);
});

test('lines are the same with any line ends, in any Unicode encoding, across the seams of blocks', async () => {
  const line = fc.stringMatching(/^[a-zé風 ]{0,9}(😀)?$/u);
  const property = fc.asyncProperty(
    fc.array(line, { minLength: 1 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.constantFrom(['utf-8', 65_536], ['utf-16le', 32_768], ['utf-16be', 32_768]),
    fc.nat(30),
    async (rest, end, [encoding, block], slack) => {
      const lines = ['x'.repeat(block - slack), ...rest];
      const bytes = iconv.encode(lines.join(end) + end, encoding, { addBOM: true });
      expect(await collect(readLines(chunkedFile('input', bytes, 5000)))).toEqual(lines);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

test('normalising is complete in one pass, and leaves nothing that Postgres refuses', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'e\u0301\u00ad\u200d\0\r\n’ﬁ\u0628'),
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  );
  const property = fc.property(fc.string({ unit }), (text) => {
    const normal = normaliseText(text);
    return normal === normaliseText(normal) && normal.isWellFormed() && !normal.includes('\0');
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test('normalising keeps the joiners of Persian, and superscripts', () => {
  expect(normaliseText('می\u200cرود m² ro\u200ctor')).toBe('می\u200cرود m² rotor');
});
