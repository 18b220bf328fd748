import { createHash } from 'node:crypto';
import { hasTermsIn } from '../../core/checking/checker.ts';
import { InputError } from '../../core/errors.ts';
import { type Entry, languagesOf, sectionsIn } from '../../core/termbases/entry.ts';
import { readTermbase } from '../../formats/termbases/read.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { Glossary } from './channels.ts';
import type { CheckOptions } from './options.ts';

type Context = TaskContext<CheckOptions>;

interface TermSource {
  name: string;
  /** Those that it names itself. */
  languages: string[];
  /** A file that names no languages is taken to be in those that are asked for. */
  entriesIn(languages: string[]): Promise<Entry[]>;
}

async function termFile({ files, warn }: Context, id: string): Promise<TermSource> {
  const file = await files.open(id);
  const { entries, languages, guessed, warnings } = await readTermbase(file);
  const tell = (message: string): void => warn(message, file.name);
  if (guessed.length === 0) warnings.forEach(tell);
  return {
    name: file.name,
    languages: languages.filter((language) => !guessed.includes(language)),
    entriesIn: async ([source, target]) =>
      guessed.length === 0 ? entries : (await readTermbase(file, { source, target, warn: tell })).entries,
  };
}

async function storedTermbase(context: Context, name: string): Promise<TermSource> {
  const catalogue = catalogueOf(context);
  const entries = await catalogue.activeEntries((await catalogue.termbaseNamed(name)).id);
  return { name: `the termbase "${name}"`, languages: languagesOf(entries), entriesIn: async () => entries };
}

export async function termSources(context: Context): Promise<TermSource[]> {
  const { termbase } = context.options;
  const sources = termbase === undefined ? [] : [await storedTermbase(context, termbase)];
  for (const id of context.options.terms) sources.push(await termFile(context, id));
  return sources;
}

/** A source with nothing to check by is an error, since a clean report would be a false one. */
export async function glossaryIn(languages: string[], sources: TermSource[]): Promise<Glossary> {
  const entries: Entry[] = [];
  for (const { name, entriesIn } of sources) {
    const all = await entriesIn(languages);
    if (!all.some((entry) => hasTermsIn(entry, languages))) {
      const present = all.length === 0 ? 'it is empty' : `it has ${languagesOf(all).slice(0, 20).join(', ')}`;
      const flags = languages.length === 2 ? '--source and --target' : '--lang';
      const reason = `has no entries in ${languages.join(' and ')} (${present}); if the text is in others, add ${flags}`;
      throw new InputError(reason, { file: name });
    }
    for (const entry of all) {
      const sections = entry.doNotTranslate
        ? entry.sections
        : [...new Set(languages.flatMap((tag) => sectionsIn(entry, tag)))];
      if (sections.length > 0) entries.push({ ...entry, sections });
    }
  }
  return {
    languages,
    entries,
    digest: createHash('sha256')
      .update(JSON.stringify([languages, entries]))
      .digest('hex'),
  };
}
