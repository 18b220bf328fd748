import type { Rejection } from '../../../core/terms/rules/rule.ts';

/** BioYaTeA's log: a line per rejection, with the text, the field and the pattern between tabs. */
export function formatRejections(rejections: readonly (Rejection | undefined)[]): string {
  return rejections
    .filter((rejection) => rejection !== undefined)
    .map(({ text, field, source }) => `${text.replace(/\s+/g, ' ')}\t${field}\t${source}\n`)
    .join('');
}
