import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { readLines } from '../io/text/decode.ts';
import type { BilingualOptions, Unit } from './unit.ts';

const STRING_LINE = /^(msgctxt|msgid|msgid_plural|msgstr(?:\s*\[\d+\])?)?\s*"(.*)"$/s;
const CREDITS = /^(translator[-_ ]credits|your (names|emails))$/i;

interface Message {
  /** The strings by keyword, such as `msgstr[0]`, with their escapes. */
  strings: Map<string, string>;
  isFuzzy: boolean;
  isBroken?: boolean;
  line?: number;
}

/** The libraries for PO hold a whole catalogue in an object, which loses its order; this streams it. */
async function* readMessages(file: InputFile, options: BilingualOptions): AsyncGenerator<Message> {
  let message: Message = { strings: new Map(), isFuzzy: false };
  let keyword = '';
  let lineNumber = 0;
  let firstFault: number | undefined;
  let hasMessages = false;
  for await (const rawLine of readLines(file, options)) {
    lineNumber++;
    const line = rawLine.trim();
    if (keyword.startsWith('msgstr') && /^(#|msgid|msgctxt)/.test(line)) {
      yield message;
      [message, keyword, hasMessages] = [{ strings: new Map(), isFuzzy: false }, '', true];
    }
    if (/^#,.*\bfuzzy\b/.test(line)) message.isFuzzy = true;
    // The flags above an obsolete message are its own.
    if (line.startsWith('#~')) message.isFuzzy = false;
    if (line === '' || line.startsWith('#')) continue;
    const match = STRING_LINE.exec(line);
    if (!match) {
      firstFault ??= lineNumber;
      message.isBroken = true;
      if (line.startsWith('msgstr')) keyword = 'msgstr';
    } else if (match[1]) {
      keyword = match[1].replace(/\s/g, '');
      message.strings.set(keyword, match[2]);
      if (keyword.startsWith('msgstr')) message.line ??= lineNumber;
    } else {
      message.strings.set(keyword, (message.strings.get(keyword) ?? '') + match[2]);
    }
  }
  if (message.strings.size > 0) yield message;
  else if (!hasMessages) throw new InputError('holds no PO message', { file: file.name, line: firstFault });
  if (firstFault)
    options.warn?.(`has broken messages, first at line ${firstFault}; they count as untranslated`);
}

/** Control characters become line breaks: only their being white space matters. */
function unescaped(text = ''): string {
  return text.replace(/\\(?:([abfnrtv]|[0-7]{1,3}|x[\da-fA-F]{1,2})|(.))/g, (_, control, other) =>
    control ? '\n' : other,
  );
}

/** Takes the access key's marker out of a label such as "Sa_ve" or "E&xit", but not out of `file_name`. */
function withoutAccessKeys(texts: string[]): string[] {
  const marked = texts.map((text) =>
    text.length > 80 ? null : /^[^_&]*?(\p{L}*[_&]\p{Ll}+|(?<!\p{L})[_&]\p{L}+)[^_&]*$/u.exec(text),
  );
  const isIdentifier = marked[0]?.[1] === marked[1]?.[1];
  return texts.map((text, side) => (marked[side] && !isIdentifier ? text.replace(/[_&]/, '') : text));
}

function headerField(header: string, name: string): string | undefined {
  return new RegExp(`^${name}: *([a-z]{2,3}\\b\\S*|[a-z]{2,3}_\\S+)`, 'im').exec(header)?.[1];
}

/** A gettext catalogue. A message with a plural is two units. */
export async function* readPo(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  let languages: (string | undefined)[] = [];
  for await (const { strings, isFuzzy, isBroken, line } of readMessages(file, options)) {
    const id = strings.get('msgid');
    if (id === '' && !strings.has('msgctxt')) {
      const header = unescaped(strings.get('msgstr'));
      const target = headerField(header, 'Language');
      // A bare "en" is more often left over from the template than true.
      languages = [headerField(header, 'X-Source-Language'), target === 'en' ? undefined : target];
      continue;
    }
    const singular = strings.get('msgstr') ?? strings.get('msgstr[0]');
    const forms = [[id, singular]];
    if (strings.has('msgid_plural'))
      forms.push([strings.get('msgid_plural'), strings.get('msgstr[1]') ?? singular]);
    for (const [source, target] of forms) {
      const texts = [unescaped(source), isBroken || CREDITS.test(id ?? '') ? '' : unescaped(target)];
      const variants = withoutAccessKeys(texts).map((text, side) => ({ language: languages[side], text }));
      yield { line, state: isFuzzy ? 'fuzzy' : undefined, variants };
    }
  }
}
