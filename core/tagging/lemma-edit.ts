/**
 * An edit turns a form into its lemma. It is written `infix TAB removed TAB added`: drop the infix, such as
 * the "ge" of Dutch "opgeladen", then replace the ending.
 */
export const NO_EDIT = '\t\t';

const INFIXES = ['ge', 'zu'];

/** The edit that keeps most of the form. */
export function editBetween(form: string, lemma: string): string {
  if (form === lemma) return NO_EDIT;
  let best = { infix: '', stem: form, shared: sharedLength(form, lemma) };
  for (const infix of INFIXES) {
    const stem = form.replace(infix, '');
    const shared = sharedLength(stem, lemma);
    if (shared > best.shared + 1) best = { infix, stem, shared };
  }
  return `${best.infix}\t${best.stem.slice(best.shared)}\t${lemma.slice(best.shared)}`;
}

/** The lemma, or undefined if the edit does not fit the form. */
export function applyEdit(form: string, edit: string): string | undefined {
  if (edit === NO_EDIT) return form;
  const [infix, removed, added] = edit.split('\t');
  const stem = form.replace(infix, '');
  if (!form.includes(infix) || !stem.endsWith(removed)) return undefined;
  return stem.slice(0, stem.length - removed.length) + added || undefined;
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
