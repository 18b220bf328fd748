import { UsageError } from '../../../core/errors.ts';
import type { MatchingOptions } from '../../../core/lookup/matching.ts';
import type { Searchable } from '../../../core/lookup/patricia-map.ts';
import { indexTerms } from '../../../core/lookup/term-index.ts';
import { languageName, primaryLanguage } from '../../../core/text/language-code.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { fileOf, type InputFile, readBytes, readHead, startsWith } from '../../../formats/io/input-file.ts';
import { readEquivalences } from '../../../formats/lookup/equivalences.ts';
import { loadMap, MAP_SIGNATURE, type SavedMap, saveMap } from '../../../formats/lookup/map-file.ts';
import { readKnownTerms } from '../../../formats/terms/yatea/known-terms.ts';
import { fromEach } from '../files/flag-files.ts';
import { counted, inform, warn } from '../messages.ts';
import { writeOutput } from '../output.ts';
import type { ListFlags, MatchingFlags, TermFileFlags } from './flags.ts';
import { warningsOf } from './warnings.ts';

async function savedMapIn(file: InputFile): Promise<SavedMap<unknown> | undefined> {
  const isSaved = startsWith(await readHead(file, MAP_SIGNATURE.length), MAP_SIGNATURE);
  return isSaved ? loadMap(await readBytes(file), file.name) : undefined;
}

/** The paths that `--terms` gives, in a command that was given no `--list`. */
export function termsPaths({ terms }: ListFlags): string[] {
  if (terms === undefined) throw new UsageError('name a term list, with --terms FILE or --list NAME');
  return terms;
}

async function readTermFile(path: string, flags: TermFileFlags): Promise<string[]> {
  const { lang: language, column, sheet, encoding } = flags;
  if (language !== undefined && !languageName(primaryLanguage(language))) {
    throw new UsageError(`--lang: "${language}" is not a language code, such as en or pt-BR`);
  }
  const file = await inputFile(path);
  const saved = await savedMapIn(file);
  if (saved) return [...saved].map(([term]) => term);
  const terms = await readKnownTerms(file, { language, column, sheet, encoding, ...warningsOf(file) });
  if (terms.length === 0) warn(`${file.name}: holds no term`);
  return terms;
}

export function readTermFiles(paths: string[], flags: TermFileFlags): Promise<string[]> {
  return fromEach(paths, (path) => readTermFile(path, flags));
}

export async function openIndex(paths: string[], flags: TermFileFlags): Promise<Searchable<unknown>> {
  const saved = paths.length === 1 ? await savedMapIn(await inputFile(paths[0])) : undefined;
  return saved ?? indexTerms(await readTermFiles(paths, flags));
}

export async function saveIndex(path: string, flags: TermFileFlags & { out: string }): Promise<void> {
  const index = indexTerms(await readTermFile(path, flags));
  await writeOutput(saveMap(index), flags.out);
  inform(`Saved ${counted(index.size, 'term')}.`);
}

export async function readMatching(flags: MatchingFlags): Promise<MatchingOptions> {
  const equivalences =
    flags.equivalences &&
    (await fromEach(flags.equivalences, async (path) => {
      const file = await inputFile(path);
      return readEquivalences(file, warningsOf(file));
    }));
  return { case: flags.case, loose: flags.loose, equivalences };
}

/** A term file that a job can read. A saved tree is trusted only here, so it goes as its terms. */
export async function uploadable(path: string): Promise<InputFile> {
  const file = await inputFile(path);
  const saved = await savedMapIn(file);
  return saved ? fileOf(file.name, JSON.stringify([...saved].map(([term]) => ({ term })))) : file;
}

/** Several lists go as one, of their terms. */
export async function uploadableTerms(flags: ListFlags & TermFileFlags): Promise<InputFile> {
  const paths = termsPaths(flags);
  if (paths.length === 1) return uploadable(paths[0]);
  const terms = await readTermFiles(paths, flags);
  return fileOf(paths.join(' + '), JSON.stringify(terms.map((term) => ({ [flags.column ?? 'term']: term }))));
}
