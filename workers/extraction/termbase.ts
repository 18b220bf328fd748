import { UsageError } from '../../core/errors.ts';
import type { GlossaryEntry } from '../../core/glossaries/entry.ts';
import { KnownTerms, markOf, markOfPair } from '../../core/matching/known-terms.ts';
import { type Entry, languagesOf, sectionsIn } from '../../core/termbases/entry.ts';
import type { RankedTerm, TermbaseMark } from '../../core/terms/ranked-term.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import { loadMorphology } from '../../formats/tagging/models/morphology.ts';
import { readTermbase } from '../../formats/termbases/read.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { TermOptions } from './options.ts';

export async function knownTermsIn(entries: Entry[], language: string): Promise<KnownTerms> {
  return new KnownTerms(entries, language, await loadMorphology(primaryLanguage(language)));
}

/** For each language, the terms of the termbase that the job names. */
async function termbaseOfJob(context: TaskContext<TermOptions>, languages: string[]): Promise<KnownTerms[]> {
  const { termbase = '', termbaseFile } = context.options;
  const [source, target] = languages;
  const file = termbaseFile && (await context.files.open(termbaseFile));
  const name = file ? file.name : `the termbase "${termbase}"`;
  const entries = file
    ? (await readTermbase(file, { source, target, warn: (message) => context.warn(message, name) })).entries
    : await catalogueOf(context).activeEntries((await catalogueOf(context).termbaseNamed(termbase)).id);
  // Every term would pass for a new one.
  if (entries.length > 0 && !entries.some((entry) => sectionsIn(entry, source).length > 0))
    throw new UsageError(`${name} has no terms in "${source}", only in ${languagesOf(entries).join(', ')}`);
  return Promise.all(languages.map((language) => knownTermsIn(entries, language)));
}

/** Gives what the job's termbase has of a term of the corpus. */
export async function termMarker(
  context: TaskContext<TermOptions>,
): Promise<(term: RankedTerm) => TermbaseMark> {
  const [known] = await termbaseOfJob(context, [String((await context.corpus.get()).language)]);
  return ({ term, variants }) =>
    markOf(
      known.find(
        term,
        variants.map(({ text }) => text),
      ),
    );
}

export async function markPairs(
  context: TaskContext<TermOptions>,
  languages: string[],
  entries: GlossaryEntry[],
): Promise<void> {
  const [sources, targets] = await termbaseOfJob(context, languages);
  for (const { source, forms, translations } of entries) {
    const known = sources.find(source, forms);
    for (const translation of translations) translation.inTermbase = markOfPair(known, translation, targets);
  }
}
