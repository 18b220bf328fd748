import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError, messageOf, UsageError } from '../../core/errors.ts';
import {
  type Condition,
  choice,
  type Pattern,
  sequence,
  TAG_MATCHES,
  type TagMatch,
  USUAL_MAX_LENGTH,
} from '../../core/patterns/pattern.ts';
import { parsePattern } from '../../core/patterns/syntax.ts';
import { normaliseLine } from '../../core/text/normalise.ts';
import { UPOS_TAGS } from '../../core/text/token.ts';

export interface PatternFileOptions {
  /** The file's name, for messages. */
  name?: string;
  /** How `pos` values are compared where the file does not say. */
  tagMatch?: TagMatch;
}

type Attributes = Record<string, string | undefined>;
type Element = { attributes?: Attributes; patterns?: Element[]; pattern?: Element[]; p?: Element[] };

/** Between the texts of several files, which may be of either kind. */
export const FILE_SEPARATOR = '\x1c';

/** The patterns of a file, as one. It holds pattern XML, or else one-line patterns and `#` comments. */
export function parsePatternFile(text: string, options: PatternFileOptions = {}): Pattern {
  const patterns = text
    .split(FILE_SEPARATOR)
    .flatMap((part) =>
      /^\s*</.test(part) ? xmlPatterns(part.trimStart(), options) : linePatterns(part, options),
    );
  return choice(patterns);
}

function linePatterns(text: string, { name }: PatternFileOptions): Pattern[] {
  const patterns = text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return /^\s*(#|$)/.test(line) ? [] : [parsePattern(line)];
    } catch (error) {
      throw error instanceof UsageError && name !== undefined
        ? new InputError(error.message, { file: name, line: index + 1 })
        : error;
    }
  });
  if (patterns.length === 0) throw new InputError('holds no patterns', { file: name });
  return patterns;
}

function rootOf(text: string, file: string | undefined): Element {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    throw new InputError(`is not well-formed XML: ${verdict.err.msg}`, { file, line: verdict.err.line });
  }
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    attributesGroupName: 'attributes',
    removeNSPrefix: true,
    htmlEntities: true,
    alwaysCreateTextNode: true,
    isArray: (name) => ['patterns', 'pattern', 'p'].includes(name),
  });
  let document: Element;
  try {
    document = parser.parse(text);
  } catch (error) {
    throw new InputError(`cannot be read: ${messageOf(error)}`, { file });
  }
  if (!document.patterns) throw new InputError('is not a pattern file: its root is not <patterns>', { file });
  return document.patterns[0];
}

function xmlPatterns(text: string, { name, tagMatch = 'initial' }: PatternFileOptions): Pattern[] {
  const root = rootOf(text, name);
  if (!root.pattern) throw new InputError('holds no <pattern>', { file: name });
  return root.pattern.flatMap(({ attributes = {}, p = [] }, index) => {
    const fail = (reason: string): never => {
      throw new InputError(`pattern ${index + 1}: ${reason}`, { file: name });
    };
    if (/^(1|true|yes)$/i.test(attributes.ignore ?? '')) return [];
    const length = Number(attributes.len);
    if (!Number.isInteger(length) || length < 1 || length > USUAL_MAX_LENGTH) {
      fail(`len must be a whole number from 1 to ${USUAL_MAX_LENGTH}, not "${attributes.len ?? ''}"`);
    }
    const tokens = Array.from({ length }, (): Condition[] => []);
    const match = attributes.match ?? root.attributes?.match ?? tagMatch;
    for (const { attributes: test = {} } of p) {
      const conditions = /^[+-]?\d+$/.test(test.position ?? '')
        ? tokens.at(Number(test.position))
        : undefined;
      if (!conditions) return fail(`position must be from 0 to ${length - 1}, not "${test.position ?? ''}"`);
      conditions.push(conditionOf({ match, ...test }, fail));
    }
    return [sequence(tokens.map((conditions) => ({ kind: 'token', conditions })))];
  });
}

function conditionOf(test: Attributes, fail: (reason: string) => never): Condition {
  const values = normaliseLine(test.values ?? '')
    .toLowerCase()
    .split(' ');
  if (values[0] === '') fail('a <p> has no values');
  const key = test.key?.toLowerCase() ?? '';
  if (key === 'token' || key === 'tokens') return { kind: 'equals', field: 'form', values };
  if (key === 'lemma' || key === 'lemmas') return { kind: 'equals', field: 'lemma', values };
  if (key === 'upos' || (key === 'pos' && test.match === 'universal')) {
    const unknown = values.find((value) => !UPOS_TAGS.some((tag) => tag === value.toUpperCase()));
    return unknown ? fail(`"${unknown}" is no universal tag`) : { kind: 'equals', field: 'upos', values };
  }
  if (key !== 'pos') fail(`key must be token, lemma, pos or upos, not "${test.key ?? ''}"`);
  const match = TAG_MATCHES.find((one) => one === test.match);
  return match
    ? { kind: 'tags', match, values }
    : fail(`match must be ${TAG_MATCHES.join(', ')} or universal, not "${test.match}"`);
}
