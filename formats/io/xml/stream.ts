import { SaxesParser } from 'saxes';
import { InputError } from '../../../core/errors.ts';
import type { InputFile } from '../input-file.ts';
import { LIMITS } from '../limits.ts';
import { type DecodeOptions, streamText } from '../text/decode.ts';
import { Entities } from './entities.ts';
import { repairXml } from './repair.ts';

/** Element names come without their prefix. Attribute names keep it (`xml:lang`), in an object with no prototype. */
export type XmlEvent =
  | { kind: 'open'; name: string; attributes: Record<string, string | undefined>; line: number }
  /** Character data or CDATA. Several may follow one another. */
  | { kind: 'text'; text: string }
  | { kind: 'close'; name: string };

/** Faults of well-formedness that leave no doubt about the content. */
const HARMLESS =
  /XML declaration|version number|"\]\]>" is disallowed|malformed comment|disallowed character\.$/;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/**
 * The events of an XML file in any encoding, many at a time, in constant memory. Slips such as a bare `&` are
 * mended with a warning; broken structure throws, after the events before it. Nothing external is ever loaded.
 */
export async function* streamXml(file: InputFile, options: DecodeOptions = {}): AsyncGenerator<XmlEvent[]> {
  const parser = new SaxesParser();
  let events: XmlEvent[] = [];
  let depth = 0;
  let charactersWithoutEvent = 0;

  const fail = (reason: string): never => {
    throw new InputError(reason, { file: file.name, line: parser.line });
  };
  const reported = new Set<string>();
  const report = (kind: string, message: string): void => {
    if (!reported.has(kind)) options.warn?.(message);
    reported.add(kind);
  };
  const entities = new Entities(
    (reference) => report('entity', `has entities that it does not define, such as ${reference}`),
    () => fail('its entities expand too far'),
  );

  parser.ENTITIES = new Proxy({}, { get: (_, name) => entities.expand(String(name)) });
  parser.on('doctype', (doctype) => entities.declare(doctype));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.markupDepth) fail(`elements are nested more than ${LIMITS.markupDepth} deep`);
    events.push({ kind: 'open', name: localName(name), attributes, line: parser.line });
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    events.push({ kind: 'close', name: localName(name) });
  });
  const onText = (text: string): void => {
    if (depth > 0) events.push({ kind: 'text', text });
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('error', ({ message }) => {
    if (!HARMLESS.test(message)) fail(`is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`);
  });

  const onRepair = (fault: string): void => report(fault, `has ${fault}, which XML forbids; it was mended`);
  for await (const text of repairXml(streamText(file, options), onRepair)) {
    try {
      parser.write(text);
    } finally {
      if (events.length > 0) yield events;
    }
    charactersWithoutEvent = events.length > 0 ? 0 : charactersWithoutEvent + text.length;
    if (charactersWithoutEvent > LIMITS.recordCharacters) fail('a tag or a run of text is too long');
    events = [];
  }
  parser.close();
}
