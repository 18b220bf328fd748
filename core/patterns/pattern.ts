import type { WordType } from '../text/token.ts';

/** How a native tag is compared with a value. `initial` compares first letters, so `nn` accepts NP and NUM. */
export const TAG_MATCHES = ['initial', 'prefix', 'exact'] as const;
export type TagMatch = (typeof TAG_MATCHES)[number];

export type Field = Exclude<keyof WordType, 'feats'>;

/** A test of one token. Values are in lower case, and any one of them satisfies it. */
export type Condition =
  | { kind: 'equals'; field: Field; values: string[] }
  /** Each value is the literal pieces between its wildcards: `*tion` is `['', 'tion']`. */
  | { kind: 'resembles'; field: Field; values: string[][] }
  | { kind: 'feature'; name: string; values: string[] }
  /** Native tags, compared as a pattern file asks. */
  | { kind: 'tags'; match: TagMatch; values: string[] }
  | { kind: 'not'; conditions: Condition[] };

/** A regular expression over tokens. */
export type Pattern =
  /** One token that meets all the conditions. */
  | { kind: 'token'; conditions: Condition[] }
  | { kind: 'sequence'; parts: Pattern[] }
  | { kind: 'choice'; parts: Pattern[] }
  /** `most` is null for no limit. */
  | { kind: 'repeat'; part: Pattern; least: number; most: number | null };

/** The length of a pattern file's longest pattern, and where repetition stops unless told otherwise. */
export const USUAL_MAX_LENGTH = 8;
export const MAX_LENGTH = 32;

/** The most pattern text that is run while a request waits. More takes a job. */
export const MAX_DIRECT_CHARACTERS = 10_000;

export function sequence(parts: Pattern[]): Pattern {
  return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
}

export function choice(parts: Pattern[]): Pattern {
  return parts.length === 1 ? parts[0] : { kind: 'choice', parts };
}

export function literalWord(form: string): Pattern {
  return { kind: 'token', conditions: [{ kind: 'equals', field: 'form', values: [form.toLowerCase()] }] };
}

/** The longest match that a pattern spells out, counting open-ended repetition at its least. */
export function spelledLength(pattern: Pattern): number {
  switch (pattern.kind) {
    case 'token':
      return 1;
    case 'sequence':
      return pattern.parts.reduce((sum, part) => sum + spelledLength(part), 0);
    case 'choice':
      return pattern.parts.reduce((most, part) => Math.max(most, spelledLength(part)), 0);
    case 'repeat':
      return spelledLength(pattern.part) * (pattern.most ?? pattern.least);
  }
}
