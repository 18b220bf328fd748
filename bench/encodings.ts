// How often the encoding of a short real text is guessed right, against chardet.
// The texts are the translated messages installed on this machine: tsx bench/encodings.ts [/usr/share/locale]
import { isAscii, isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { decodeText } from '../formats/io/text/decode.ts';

const LANGUAGES = {
  'windows-1252': ['fr', 'de', 'es', 'pt', 'it', 'nl', 'sv', 'da'],
  'iso-8859-2': ['pl', 'cs', 'hu', 'sk', 'hr'],
  'windows-1250': ['pl', 'cs', 'hu', 'sk', 'hr'],
  'windows-1251': ['ru', 'uk', 'bg'],
  shift_jis: ['ja'],
  'euc-jp': ['ja'],
  'koi8-r': ['ru'],
  'windows-1253': ['el'],
  'windows-1254': ['tr'],
  gb18030: ['zh_CN'],
  big5: ['zh_TW'],
  'euc-kr': ['ko'],
};
const LENGTHS = [50, 300];
const TEXTS_PER_LANGUAGE = 200;

/** The translations in a little-endian gettext catalogue that is in UTF-8. */
function translations(catalogue: Buffer): string[] {
  if (catalogue.readUInt32LE(0) !== 0x950412de) return [];
  const table = catalogue.readUInt32LE(16);
  return Array.from({ length: catalogue.readUInt32LE(8) }, (_, i) => {
    const start = catalogue.readUInt32LE(table + 8 * i + 4);
    const bytes = catalogue.subarray(start, start + catalogue.readUInt32LE(table + 8 * i));
    return isUtf8(bytes) ? bytes.toString().replace(/\s+/g, ' ') : '';
  });
}

function sampleTexts(language: string, encoding: string, length: number): string[] {
  const folder = join(process.argv[2] ?? '/usr/share/locale', language, 'LC_MESSAGES');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('iso')) : [];
  const texts = [''];
  for (const message of names.flatMap((name) => translations(readFileSync(join(folder, name))))) {
    if (message.length < 20 || /[%=\0]|--/.test(message)) continue;
    if (iconv.decode(iconv.encode(message, encoding), encoding) !== message) continue;
    texts[texts.length - 1] += `${message}\n`;
    if (texts[texts.length - 1].length >= length) texts.push('');
  }
  const usable = texts.map((text) => text.slice(0, length)).filter((text) => !isAscii(Buffer.from(text)));
  return usable.filter((_, i) => i % Math.ceil(usable.length / TEXTS_PER_LANGUAGE) === 0);
}

console.log('encoding\tcharacters\ttexts\ttermloom\tchardet');
for (const [encoding, languages] of Object.entries(LANGUAGES)) {
  for (const length of LENGTHS) {
    const texts = languages.flatMap((language) => sampleTexts(language, encoding, length));
    const percentRight = (decode: (bytes: Buffer) => string): string =>
      (
        (100 * texts.filter((text) => decode(iconv.encode(text, encoding)) === text).length) /
        texts.length
      ).toFixed(1);
    const ours = percentRight((bytes) => decodeText(bytes, { name: encoding }));
    const theirs = percentRight((bytes) => {
      const guess = chardet.detect(bytes) ?? '';
      return iconv.encodingExists(guess) ? iconv.decode(bytes, guess) : '';
    });
    console.log([encoding, length, texts.length, ours, theirs].join('\t'));
  }
}
