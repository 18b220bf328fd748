const WORD = '\\p{L}\\p{M}\\p{N}_';

const SHORTHANDS = new Map(Object.entries({ d: '\\p{Nd}', h: '\\p{Zs}\\t', s: '\\s', w: WORD }));

const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: '\\p{L}\\p{Nd}',
    alpha: '\\p{L}',
    ascii: '\\x00-\\x7f',
    blank: '\\p{Zs}\\t',
    cntrl: '\\p{Cc}',
    digit: '\\p{Nd}',
    graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
    lower: '\\p{Ll}',
    print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}',
    punct: '\\p{P}$+<=>`|~\\^',
    space: '\\s',
    upper: '\\p{Lu}',
    word: WORD,
    xdigit: '0-9A-Fa-f',
  }),
);

const ASSERTIONS = new Map(
  Object.entries({
    '\\A': '^',
    '\\z': '$',
    '\\Z': '$',
    '\\b': `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
    '\\B': `(?:(?<=[${WORD}])(?=[${WORD}])|(?<![${WORD}])(?![${WORD}]))`,
  }),
);

const ESCAPE = String.raw`\\(?:[pPxu]\{[^}]{1,60}\}|[pP].|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)`;
const POSIX_CLASS = String.raw`\[:\^?[a-z]+:\]`;
/** A `]` that comes first is a member. */
const CLASS = String.raw`\[(\^?)(\]?(?:\\.|${POSIX_CLASS}|(?!${POSIX_CLASS})[^\]\\])*)\]`;
const CLASS_MEMBER = new RegExp(`${ESCAPE}|${POSIX_CLASS}|.`, 'gsu');
/** A quotation, an escape, a bracketed class, a counted repetition, or a bracket that stands for itself. */
const CONSTRUCT = new RegExp(
  String.raw`\\Q(.*?)(?:\\E|$)|${ESCAPE}|${CLASS}|\[|\{\d+(?:,\d*)?\}|[{}\]]`,
  'gsu',
);

interface CharacterSet {
  members: string;
  negated: boolean;
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** Perl lets a script stand alone, as in `\p{Greek}`. */
function property(name: string): string {
  try {
    return new RegExp(`\\p{${name}}`, 'u').source;
  } catch {
    return `\\p{Script=${name}}`;
  }
}

function namedSet(token: string): CharacterSet | undefined {
  if (token.startsWith('[:')) {
    const members = POSIX_CLASSES.get(token.replace(/\W/g, ''));
    if (members === undefined) throw new SyntaxError(`Unknown class ${token}`);
    return { members, negated: token[2] === '^' };
  }
  if (token[0] !== '\\') return undefined;
  const letter = token[1].toLowerCase();
  const members = letter === 'p' ? property(token.slice(2).replace(/[{}]/g, '')) : SHORTHANDS.get(letter);
  return members === undefined ? undefined : { members, negated: letter !== token[1] };
}

/** One character, or an escape that JavaScript either shares or will refuse. */
function single(token: string): string {
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  return /^\\[a-z\d]/i.test(token) ? token : literal(token.replace(/^\\(?=.)/su, ''));
}

function bracketedClass(body: string, negated: boolean): string {
  const tokens: string[] = body.match(CLASS_MEMBER) ?? [];
  const complements: string[] = [];
  let members = '';
  for (let i = 0; i < tokens.length; i++) {
    const set = namedSet(tokens[i]);
    if (set?.negated) complements.push(set.members);
    else if (set) members += set.members;
    else if (tokens[i + 1] === '-' && i + 2 < tokens.length && !namedSet(tokens[i + 2])) {
      members += `${single(tokens[i])}-${single(tokens[i + 2])}`;
      i += 2;
    } else members += single(tokens[i]);
  }
  if (complements.length === 0) return `[${negated ? '^' : ''}${members}]`;
  const union = [`[${members}]`, ...complements.map((set) => `[^${set}]`)].join('|');
  return `(?:(?${negated ? '!' : '='}${union})[^])`;
}

function translate(source: string): string {
  return source.replace(CONSTRUCT, (token, quoted?: string, caret?: string, body = '') => {
    if (quoted !== undefined) return [...quoted].map(literal).join('');
    if (caret !== undefined) return bracketedClass(body, caret === '^');
    if (token === '[') throw new SyntaxError('Unterminated character class');
    if (token[0] === '{' && token.length > 1) return token;
    const set = namedSet(token);
    return set ? `[${set.negated ? '^' : ''}${set.members}]` : (ASSERTIONS.get(token) ?? single(token));
  });
}

/**
 * A native expression that matches what Perl's would on decoded text. JavaScript's lenient mode silently reads
 * `\p{L}` and `[[:alpha:]]` as literal characters, its strict mode refuses `\°`, and in both "é" is no `\w`.
 * Throws a SyntaxError.
 */
export function compilePerlPattern(source: string, ignoreCase: boolean): RegExp {
  const body = source.replace(/^\(\?i\)/, '');
  return new RegExp(translate(body), ignoreCase || body !== source ? 'iu' : 'u');
}
