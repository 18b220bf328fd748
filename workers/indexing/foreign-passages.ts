import { compareText } from '../../core/text/compare.ts';
import { languageName } from '../../core/text/language-code.ts';
import type { StoredDocument } from '../../storage/corpora.ts';

const NAMED_DOCUMENTS = 3;

export function otherLanguagesOf({ languages }: StoredDocument, language: string): string[] {
  return Object.keys(languages).filter((other) => other !== language);
}

/** If no passage is found to be in the corpus's language, the user knows better than we do, and all is kept. */
export function leavesOutOthers(documents: readonly StoredDocument[], language: string): boolean {
  return documents.some((document) => language in document.languages || document.language === language);
}

/** A line for each language that is left out of a corpus: how much, from where, and how to get it. */
export function describeLeftOut(documents: readonly StoredDocument[], language: string): string[] {
  if (!leavesOutOthers(documents, language)) return [];
  const total = documents.reduce((sum, { characters }) => sum + characters, 0);
  const others = new Set(documents.flatMap((document) => otherLanguagesOf(document, language)));
  return [...others].sort(compareText).map((other) => {
    const sources = documents.filter(({ languages }) => other in languages);
    const share = sources.reduce((sum, { languages }) => sum + languages[other], 0) / total;
    const names = sources.map(({ name }) => name).sort(compareText);
    const more = names.length > NAMED_DOCUMENTS ? ` and ${names.length - NAMED_DOCUMENTS} more` : '';
    return (
      `${share < 0.01 ? 'under 1' : Math.round(100 * share)}% of the text is in ${nameOf(other)} and was left out ` +
      `(${names.slice(0, NAMED_DOCUMENTS).join(', ')}${more}), since the corpus is in ${nameOf(language)}; ` +
      `to get that part, read the files with --lang ${other}`
    );
  });
}

export function nameOf(language: string | null): string {
  return `${languageName(String(language)) ?? 'another language'} (${language})`;
}
