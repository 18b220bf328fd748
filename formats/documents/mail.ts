import { createRequire } from 'node:module';
import type * as outlook from '@kenjiuno/msgreader';
import PostalMime from 'postal-mime';
import { InputError, messageOf } from '../../core/errors.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { type InputFile, readBytes } from '../io/input-file.ts';
import { decodeText } from '../io/text/decode.ts';
import type { Block } from './blocks/block.ts';
import { htmlBlocks } from './markup/html.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';
import { plainParagraphs } from './plain-text.ts';

interface Message {
  subject?: string;
  text?: string;
  html?: string;
  attachments: string[];
}

const REPLY_MARKS = /^(?:(?:re|fwd?|aw|wg|tr|sv|vs|rif|odp|antw)\s?:\s*|\[[^\]]{1,30}\]\s*)+/i;
/** The lines with which a reply introduces what it quotes, in any language: they have an address or a time. */
const ATTRIBUTION =
  /^[> ]*(?:\p{L}{1,10} ?: .*(?:@|\d:\d\d).*|.*(?:@|\d:\d\d).*:|-{3,}[\p{L} ]{5,40}-{3,})[ \t]*$/gmu;
const SIGNATURE = /^-- ?$/m;
const MAILBOX_SEPARATOR = /^From \S+ +\w{3} \w{3} +\d+ [\d:]+.*\r?\n/m;

async function* messageBlocks(name: string, message: Message, { warn }: ReadOptions): AsyncGenerator<Block> {
  const { subject = '', text = '', html, attachments } = message;
  if (attachments.length > 0)
    warn(`its attachments were not read (${attachments.join(', ')}); save them, and name them too`);
  yield { text: subject.replace(REPLY_MARKS, ''), role: 'heading' };
  if (html) return yield* htmlBlocks(name, [html]);
  const [body, ...signature] = text.replace(/\r\n/g, '\n').replace(ATTRIBUTION, '').split(SIGNATURE);
  yield { text: plainParagraphs(body) };
  yield { text: signature.join('\n'), role: 'boilerplate' };
}

async function parsed(name: string, bytes: Buffer): Promise<Message> {
  try {
    const { subject, text, html, attachments } = await PostalMime.parse(bytes);
    const files = attachments.filter(({ mimeType }) => !/^image\/|signature$/.test(mimeType));
    return { subject, text, html, attachments: files.map(({ filename, mimeType }) => filename ?? mimeType) };
  } catch (error) {
    throw new InputError(`is a damaged e-mail (${messageOf(error)})`, { file: name }, { cause: error });
  }
}

/** A MIME message, a saved web archive, or a mailbox, each of whose messages is a text. */
export async function* readMail(file: InputFile, options: ReadOptions): AsyncGenerator<Passage> {
  // Each message names its own encoding, so the bytes pass as they are.
  const read = (await readBytes(decompressed(file))).toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const raw = read.includes('\n') ? read : read.replaceAll('\r', '\n');
  const messages = raw.startsWith('From ') ? raw.split(MAILBOX_SEPARATOR).filter(Boolean) : [raw];
  for (const [index, message] of messages.entries()) {
    if (index > 0) yield { kind: 'boundary' };
    let bytes = Buffer.from(message, 'latin1');
    if (!/charset\s*=/i.test(message))
      bytes = Buffer.from(decodeText(bytes, { ...options, name: file.name }));
    yield* textPassages(messageBlocks(file.name, await parsed(file.name, bytes), options), options);
  }
}

export function outlookBlocks(name: string, bytes: Buffer, options: ReadOptions): AsyncGenerator<Block> {
  const Reader: typeof outlook.default.default = createRequire(import.meta.url)(
    '@kenjiuno/msgreader',
  ).default;
  const {
    error,
    subject,
    body,
    bodyHtml,
    attachments = [],
  } = new Reader(new Uint8Array(bytes).buffer).getFileData();
  if (error) throw new InputError(`is a damaged Outlook message (${error})`, { file: name });
  const files = attachments.filter(({ attachmentHidden }) => !attachmentHidden);
  const message = {
    subject,
    text: body,
    html: bodyHtml,
    attachments: files.map((each) => each.fileName ?? each.name ?? ''),
  };
  return messageBlocks(name, message, options);
}
