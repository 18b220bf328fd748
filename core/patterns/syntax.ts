import { UsageError } from '../errors.ts';
import { normaliseLine } from '../text/normalise.ts';
import { UPOS_TAGS } from '../text/token.ts';
import {
  type Condition,
  choice,
  type Field,
  literalWord,
  MAX_LENGTH,
  type Pattern,
  sequence,
} from './pattern.ts';

const MAX_DEPTH = 50;
const UNIVERSAL_TAGS: ReadonlySet<string> = new Set(UPOS_TAGS);
const FIELDS = new Map<string, Field>([
  ['form', 'form'],
  ['word', 'form'],
  ['token', 'form'],
  ['lemma', 'lemma'],
  ['upos', 'upos'],
  ['tag', 'tag'],
  ['xpos', 'tag'],
  ['relation', 'relation'],
  ['deprel', 'relation'],
]);

const WORD = /[^\s()[\]{}|?*+!"]+/y;
const QUOTED = /"((?:[^"\\]|\\.)*)"/y;
const KEY = /([A-Za-z]+(?:\[[a-z]+\])?) ?(!?=) ?/y;
const VALUE = /[^\s[\]|&,="]+/y;
const COUNT = /\{ ?(\d*) ?(?:(,) ?(\d*) ?)?\}/y;

/** Reads the one-line syntax of docs/reference/patterns.md, such as `ADJ* NOUN+ (of DET? NOUN[Number=Plur])?`. */
export function parsePattern(text: string): Pattern {
  return new Parser(normaliseLine(text)).parse();
}

class Parser {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  parse(): Pattern {
    const pattern = this.#choice(0);
    if (this.#at < this.#text.length) this.#fail('this ")" closes nothing');
    return pattern;
  }

  #choice(depth: number): Pattern {
    if (depth > MAX_DEPTH) this.#fail('brackets are nested too deep');
    const options: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      do parts.push(this.#repeated(this.#atom(depth)));
      while (!this.#sees(/ ?([|)]|$)/y));
      options.push(sequence(parts));
    } while (this.#take(/ ?\|/y));
    return choice(options);
  }

  #atom(depth: number): Pattern {
    this.#take(/ /y);
    if (this.#take(/\(/y)) {
      const group = this.#choice(depth + 1);
      return this.#take(/ ?\)/y) ? group : this.#fail('a ")" is missing');
    }
    if (this.#take(/!/y)) {
      const start = this.#at;
      const negated = this.#sees(/ ?!/y) ? undefined : this.#atom(depth + 1);
      const options = negated?.kind === 'choice' ? negated.parts : [negated];
      const conditions = options.map((option): Condition => {
        if (option?.kind !== 'token') this.#fail('"!" goes before a single token', start);
        return { kind: 'not', conditions: option.conditions };
      });
      return { kind: 'token', conditions };
    }
    const token = this.#sees(/\[/y) ? ({ kind: 'token', conditions: [] } satisfies Pattern) : this.#words();
    if (token.kind !== 'token' || !this.#take(/\[/y)) return token;
    return { kind: 'token', conditions: [...token.conditions, ...this.#conditions()] };
  }

  #words(): Pattern {
    const start = this.#at;
    const quoted = this.#quoted()?.trim();
    if (quoted === '') this.#fail('the quotes are empty', start);
    if (quoted) return sequence(quoted.split(' ').map(literalWord));
    const word = this.#take(WORD)?.[0] ?? this.#fail('expected a word, a tag, "[" or "("');
    if (word === '_') return { kind: 'token', conditions: [] };
    if (UNIVERSAL_TAGS.has(word)) {
      return { kind: 'token', conditions: [{ kind: 'equals', field: 'upos', values: [word.toLowerCase()] }] };
    }
    if (/^[A-Z]{2,}$/.test(word)) {
      this.#fail(`${word} is no universal tag; write "${word}" for the word, or [tag=${word}]`, start);
    }
    if (/^\w+=./.test(word)) this.#fail(`a test goes in square brackets: [${word}]`, start);
    return literalWord(word);
  }

  #conditions(): Condition[] {
    const conditions: Condition[] = [];
    while (!this.#take(/ ?\]/y)) {
      this.#take(/ ?[&,]? ?/y);
      const start = this.#at;
      const [, key, sign] = this.#take(KEY) ?? this.#fail('expected a test such as lemma=be, or "]"');
      const values = [this.#value()];
      // A bar may also start the next feature, as in CoNLL-U's Gender=Fem|Number=Plur.
      while (this.#take(/ ?\| ?/y) && !this.#sees(KEY)) values.push(this.#value());
      const condition = this.#condition(key, values, start);
      conditions.push(sign === '=' ? condition : { kind: 'not', conditions: [condition] });
    }
    return conditions;
  }

  #value(): string[] {
    const quoted = this.#quoted();
    if (quoted !== undefined) return [quoted.toLowerCase()];
    return (this.#take(VALUE) ?? this.#fail('expected a value'))[0].toLowerCase().split('*');
  }

  #condition(key: string, pieces: string[][], start: number): Condition {
    const field = FIELDS.get(key.toLowerCase());
    const hasWildcard = pieces.some((value) => value.length > 1);
    if (field && hasWildcard) return { kind: 'resembles', field, values: pieces };
    const values = pieces.flat();
    const unknownTag = field === 'upos' && values.find((value) => !UNIVERSAL_TAGS.has(value.toUpperCase()));
    if (unknownTag) this.#fail(`${unknownTag.toUpperCase()} is no universal tag`, start);
    if (field) return { kind: 'equals', field, values };
    if (!/^[A-Z]/.test(key)) {
      this.#fail(`"${key}" is not form, lemma, upos, tag, relation or a feature such as Number`, start);
    }
    if (hasWildcard) this.#fail('the value of a feature takes no "*"', start);
    return { kind: 'feature', name: key.toLowerCase(), values };
  }

  #repeated(part: Pattern): Pattern {
    const sign = this.#take(/[?*+]/y)?.[0];
    if (sign) return { kind: 'repeat', part, least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : null };
    if (!this.#sees(/\{/y)) return part;
    const start = this.#at;
    const [, from, comma, to] = this.#take(COUNT) ?? this.#fail('expected a count such as {2} or {1,3}');
    const least = Number(from);
    const most = !comma ? least : to === '' ? null : Number(to);
    if (most !== null && most < Math.max(least, 1)) this.#fail('this count allows no token', start);
    if ((most ?? least) > MAX_LENGTH) this.#fail(`a match has at most ${MAX_LENGTH} tokens`, start);
    return { kind: 'repeat', part, least, most };
  }

  #quoted(): string | undefined {
    if (!this.#sees(/"/y)) return undefined;
    return (this.#take(QUOTED) ?? this.#fail('this quote is never closed'))[1].replace(/\\(.)/g, '$1');
  }

  #sees(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.#at;
    return expression.exec(this.#text);
  }

  #take(expression: RegExp): RegExpExecArray | null {
    const match = this.#sees(expression);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  #fail(reason: string, at = this.#at): never {
    const place = at < this.#text.length ? `at character ${at + 1}` : 'at its end';
    const shown = this.#text.length > 80 ? `${this.#text.slice(0, 80)}…` : this.#text;
    throw new UsageError(`pattern '${shown}', ${place}: ${reason}`);
  }
}
