import type { Sentence, Span } from '../token.ts';

/**
 * What a stretch of a document is for, where it is not running text. A keyword is set in bold, marked as a term, or
 * entered in the index. Token streams store a bit for each role, so a new one goes last.
 */
const ROLES = [
  'heading',
  'caption',
  'table',
  'note',
  'keyword',
  'references',
  'citation',
  'navigation',
  'code',
  'boilerplate',
] as const;

export type Role = (typeof ROLES)[number];

export const ROLE_BIT = Object.fromEntries(ROLES.map((role, index) => [role, 1 << index])) as Record<
  Role,
  number
>;

/** What surrounds a document's subject, and so holds none of its terms. */
export const APPARATUS =
  ROLE_BIT.references | ROLE_BIT.citation | ROLE_BIT.navigation | ROLE_BIT.code | ROLE_BIT.boilerplate;

/** Characters of a text. Spans may nest, and are in the order of their starts. */
export interface RoleSpan extends Span {
  role: Role;
}

export function isApparatus(role: Role | undefined): boolean {
  return role !== undefined && (ROLE_BIT[role] & APPARATUS) !== 0;
}

export function shifted(spans: readonly RoleSpan[], by: number): RoleSpan[] {
  return spans.map(({ from, to, role }) => ({ from: from + by, to: to + by, role }));
}

/** What lies within `from` and `to`, counted from `from`. */
export function clipped(spans: readonly RoleSpan[], { from, to }: Span): RoleSpan[] {
  return spans
    .filter((span) => span.from < to && span.to > from)
    .map((span) => ({
      from: Math.max(span.from, from) - from,
      to: Math.min(span.to, to) - from,
      role: span.role,
    }));
}

/** Gives each token the roles of the spans that it starts in. The spans count from `offset`. */
export function* withRoleBits(
  sentences: Iterable<Sentence>,
  spans: readonly RoleSpan[],
  offset: number,
): Generator<Sentence> {
  const bits = new Uint16Array(spans.reduce((end, { to }) => Math.max(end, to), 0));
  for (const { from, to, role } of spans) for (let at = from; at < to; at++) bits[at] |= ROLE_BIT[role];
  for (const sentence of sentences) {
    for (const token of sentence) if (bits[token.start - offset]) token.roles = bits[token.start - offset];
    yield sentence;
  }
}
