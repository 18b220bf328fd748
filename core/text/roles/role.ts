import type { Span } from '../token.ts';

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
