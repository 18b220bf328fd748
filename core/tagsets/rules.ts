import type { Features } from './interset/feature-structure.ts';

/** What each code in one place of a tag says. */
export type Codes = Readonly<Record<string, Features>>;

export function meaningOf(codes: Codes, code: string): Features | undefined {
  return Object.hasOwn(codes, code) ? codes[code] : undefined;
}

/** The codes of one feature: `codesOf('number', { S: 'sing', P: 'plur' })`. */
export function codesOf(feature: keyof Features, values: Record<string, string>): Codes {
  return Object.fromEntries(Object.entries(values).map(([code, value]) => [code, { [feature]: value }]));
}

/** What the parts of a tag say together, later parts overriding earlier ones; undefined if any is unknown. */
export function combine(...parts: (Features | undefined)[]): Features | undefined {
  const whole: Features = {};
  for (const part of parts) {
    if (!part) return undefined;
    const isMergeable = typeof whole.other === 'object' && typeof part.other === 'object';
    Object.assign(whole, part, isMergeable && { other: Object.assign({}, whole.other, part.other) });
  }
  return whole;
}

/** Spells out patterns separated by white space: `[SP]` is one of those letters, `{ev|mv}` one of those strings. */
export function expand(patterns: string): string[] {
  return patterns.trim().split(/\s+/).flatMap(spell);
}

function spell(pattern: string): string[] {
  const match = /\[([^[\]]+)\]|\{([^{}]+)\}/.exec(pattern);
  if (!match) return [pattern];
  const [before, after] = [pattern.slice(0, match.index), pattern.slice(match.index + match[0].length)];
  return (match[2]?.split('|') ?? [...match[1]]).flatMap((choice) => spell(before + choice + after));
}
