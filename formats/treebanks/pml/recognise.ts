export const PML_NAMESPACE = 'http://ufal.mff.cuni.cz/pdt/pml/';

/** The start tag of the root element, after any declaration, comments and doctype. */
function rootTag(head: string): string {
  if (!/^\s*</.test(head)) return '';
  return /<[^!?<>][^<>]*>/.exec(head.replace(/<!--.*?(-->|$)/gs, ''))?.[0] ?? '';
}

export function looksLikePmlInstance(head: string): boolean {
  return /xmlns(:\w+)?\s*=\s*["']http:\/\/ufal\.mff\.cuni\.cz\/pdt\/pml\/["']/.test(rootTag(head));
}

/** Whether the start of a file is that of a PML instance, or of a schema or valency lexicon that comes with one. */
export function looksLikePml(head: string): boolean {
  return looksLikePmlInstance(head) || /^<(\w+:)?(pml_schema|valency_lexicon)[\s>]/.test(rootTag(head));
}
