// Glossaries of two languages, for tools that show a translator every translation with a comment.
import { categoryNamed } from '../../../core/termbases/categories.ts';
import { type Entry, isPermitted, sectionsIn, type Term, termsIn } from '../../../core/termbases/entry.ts';
import { titleOf } from '../../../core/termbases/stored.ts';
import { exportEntries } from '../../exports/entries.ts';
import { gather } from '../../exports/gather.ts';
import { delimitedLine, type Writing, type Written } from './writing.ts';

interface Pair {
  entry: Entry;
  source: Term;
  target: Term;
  /** Its place among those of its entry. */
  index: number;
}

/** A language's own, or else that of the whole entry, as many termbases have it. */
export function definitionIn(entry: Entry, language?: string): string | undefined {
  const own = language
    ? sectionsIn(entry, language).find(({ definition }) => definition)?.definition
    : undefined;
  return own ?? entry.fields?.find(({ name }) => categoryNamed(name) === 'definition')?.value;
}

function pairsOf({ entries, languages: [from, to], omissions }: Writing, takesForbidden: boolean): Pair[] {
  return entries.flatMap((entry) => {
    const usable = (language: string, all: boolean): Term[] =>
      termsIn(entry, language).filter((term) => {
        if (!all && !isPermitted(term)) omissions.add('forbidden terms', term.text);
        return all || isPermitted(term);
      });
    const [sources, targets] = [usable(from, false), usable(to, takesForbidden)];
    const pairs = sources.flatMap((source) =>
      (entry.doNotTranslate && targets.length === 0 ? [{ text: source.text }] : targets).map((target) => ({
        source,
        target,
      })),
    );
    if (pairs.length === 0) omissions.add('entries that lack a term or its translation', titleOf(entry));
    return pairs.map((pair, index) => ({ entry, index, ...pair }));
  });
}

/** OmegaT takes a line that starts with # for a comment. */
function omegaTLine({ entry, source, target }: Pair, languages: string[]): string {
  const remarks = [
    entry.doNotTranslate && 'Do not translate.',
    ...languages.map((language) => definitionIn(entry, language)),
    source.usageNote,
    target.usageNote,
    entry.note,
  ];
  const comment = [...new Set(remarks.filter(Boolean))].join(' | ');
  return delimitedLine('tsv', [source.text.replace(/^#/, ' #'), target.text, ...(comment ? [comment] : [])]);
}

/** These tools read the first term of each language, so every pair is an entry of its own. */
function entryOf({ entry, source, target, index }: Pair, languages: string[]): Entry {
  const { id, version: _, sections: __, ...about } = entry;
  const sections = [source, target].map((term, i) => {
    const { definition, definitionSource, fields } = sectionsIn(entry, languages[i]).at(0) ?? {};
    return { language: languages[i], definition, definitionSource, fields, terms: [term] };
  });
  return { ...about, id: index === 0 ? id : `${id}.pair-${index + 1}`, sections };
}

export function writePairs(writing: Writing, takesForbidden: boolean): Written {
  const { format, title, languages, omissions } = writing;
  const pairs = pairsOf(writing, takesForbidden);
  const written = [...new Set(pairs.map(({ entry }) => entry))];
  if (format === 'tsv') {
    omissions.addFields(written, ['status', 'definition', 'usageNote', 'note', 'doNotTranslate']);
    return {
      entries: written.length,
      chunks: () => gather(pairs.map((pair) => omegaTLine(pair, languages))),
    };
  }
  const entries = pairs.map((pair) => entryOf(pair, languages));
  return {
    entries: written.length,
    chunks: () => exportEntries('tbx2008', entries, { title, language: languages[0] }),
  };
}
