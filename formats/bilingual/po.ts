import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { readLineBatches } from '../io/text/decode.ts';
import { type GettextMessage, gettextUnits } from './gettext.ts';
import type { BilingualOptions, Unit } from './unit.ts';

const STRING_LINE = /^(msgctxt|msgid|msgid_plural|msgstr(?:\s*\[\d+\])?)?\s*"(.*)"$/s;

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
  for await (const lines of readLineBatches(file, options)) {
    for (const rawLine of lines) {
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

function gettextMessage({ strings, isFuzzy, isBroken, line }: Message): GettextMessage {
  const textsOf = (...keywords: string[]): string[] =>
    keywords.filter((keyword) => strings.has(keyword)).map((keyword) => unescaped(strings.get(keyword)));
  return {
    line,
    state: isFuzzy ? 'fuzzy' : undefined,
    hasContext: strings.has('msgctxt'),
    sources: textsOf('msgid', 'msgid_plural'),
    targets: isBroken ? [] : textsOf('msgstr', 'msgstr[0]', 'msgstr[1]'),
  };
}

/** A gettext catalogue as translators edit it. */
export function readPo(file: InputFile, options: BilingualOptions): AsyncGenerator<Unit> {
  async function* messages(): AsyncGenerator<GettextMessage> {
    for await (const message of readMessages(file, options)) yield gettextMessage(message);
  }
  return gettextUnits(messages(), file.name);
}
