import type { DictionaryFormRules } from '../language.ts';

/** Without the plural's reduplication and the clitic "-nya". A lemma may be the root, which is another word. */
export function uninflected(form: string, lemma: string): string {
  const bare = lemma.endsWith('nya') ? form : form.replace(/(?<=...)-?nya$/, '');
  return bare === lemma ? bare : bare.replace(/^(.{3,})-\1$/, '$1');
}

export const dictionaryForm: Partial<DictionaryFormRules> = {
  head: ({ form, lemma }) => uninflected(form, lemma),
};
