import { type BothSides, onBothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { nameParts } from '../../core/memories/document-pairs.ts';
import { languageName, primaryLanguage } from '../../core/text/language-code.ts';
import { languageTag } from '../bilingual/languages.ts';
import type { SurveyedDocument } from './document-text.ts';

/** A language with less text than this share of the largest is a stray file's, or a wrong guess. */
const LEAST_SHARE = 0.1;

export interface SideOptions {
  source?: string;
  target?: string;
  /** The file or folder that holds the originals, and that of the translations. Other documents go by their language. */
  paths?: BothSides<string>;
  warn(message: string, file?: string): void;
}

export interface Sides {
  /** Tags such as `pt-BR`, or `und`. */
  languages: BothSides<string>;
  documents: BothSides<SurveyedDocument[]>;
}

const codesIn = (name: string): string[] => nameParts(name).map(primaryLanguage);

/** Its text tells, and its name chooses among the languages there. Where the text is unsure, a name's `known` one wins. */
function languageOfDocument({ name, languages, guess }: SurveyedDocument, known: string[]): string {
  const possible = languages.length > 0 ? languages : known;
  return codesIn(name).findLast((code) => possible.includes(code)) ?? guess ?? 'und';
}

/** The languages of some documents, each with its characters, in the order of their first documents. */
function sizesByLanguage(documents: SurveyedDocument[], known: string[]): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const document of documents) {
    const language = languageOfDocument(document, known);
    sizes.set(language, (sizes.get(language) ?? 0) + document.characters);
  }
  return sizes;
}

/** The language codes that some of the names have, and not all. */
function codesThatVary(documents: SurveyedDocument[]): string[] {
  const named = documents.map(({ name }) => codesIn(name));
  return [...new Set(named.flat())].filter(
    (code) => code.length === 2 && languageName(code) && !named.every((codes) => codes.includes(code)),
  );
}

function sideByPath({ name }: SurveyedDocument, paths: BothSides<string>): number | undefined {
  const [source, target] = paths.map((path) => {
    const folder = path.replace(/[/\\]+$/, '');
    return name.startsWith(folder) && /^($|[/\\])/.test(name.slice(folder.length)) ? folder.length : -1;
  });
  return source === target ? undefined : Number(target > source);
}

/** The languages of documents whose sides are known. A translation often has parts in the original's language. */
function languagesOfSides(sides: BothSides<SurveyedDocument[]>, known: string[]): BothSides<string> {
  const [sources, targets] = sides.map((documents) => [
    ...[...sizesByLanguage(documents, known)].sort((a, b) => b[1] - a[1]).map(([language]) => language),
    ...documents.flatMap(({ languages }) => languages),
  ]);
  return [sources[0], targets.find((language) => language !== sources[0]) ?? targets[0]];
}

function twoLanguagesOf(
  documents: SurveyedDocument[],
  asked: (string | undefined)[],
  known: string[],
): string[] {
  const sizes = sizesByLanguage(documents, known);
  const least = sizes.size > 2 ? LEAST_SHARE * Math.max(...sizes.values()) : 0;
  const present = [...sizes].filter(([, size]) => size >= least).map(([language]) => language);
  const others = present.filter((language) => !asked.includes(language));
  const open = asked.filter((language) => language === undefined).length;
  if (open > 0 && others.length > open)
    throw new InputError(
      `the documents are in ${present.join(', ')}; name two languages with --source and --target`,
    );
  const languages = asked.flatMap((language) => language ?? others.shift() ?? []);
  if (languages.length === 2 && languages.every((language) => sizes.has(language))) return languages;
  throw new InputError(
    `the documents are in ${[...sizes.keys()].join(', ')}: there is no ${languages.length === 2 ? `pair in ${languages.join(' and ')}` : 'translation among them'}`,
  );
}

function warnOfDoubts({ documents, languages }: Sides, options: SideOptions): void {
  for (const [side, flag] of (['source', 'target'] as const).entries()) {
    const language = primaryLanguage(languages[side]);
    const found = documents[side].flatMap((document) => document.languages);
    const [{ name }] = documents[side];
    if (options[flag] && found.length > 0 && !found.includes(language))
      options.warn(`reads as ${found[0]}, but was taken as ${language}, as --${flag} says`, name);
    if (!options[flag] && found.length === 0 && !codesIn(name).includes(language))
      options.warn(`its language was guessed to be ${language}; if it is not, add --${flag}`, name);
  }
}

/** Sorts documents into originals and translations. One in a third language is left out, with a warning. */
export function sortIntoSides(all: SurveyedDocument[], options: SideOptions): Sides {
  const tags = [options.source, options.target];
  const asked = tags.map((tag) => tag && primaryLanguage(tag));
  const known = [...asked.flatMap((code) => code ?? []), ...codesThatVary(all)];
  const languageOf = (document: SurveyedDocument): string => languageOfDocument(document, known);
  const isReversed = all.some((one, i) => languageOf(one) === asked[1 - i] && languageOf(one) !== asked[i]);
  const placeOf = (document: SurveyedDocument): number | undefined =>
    (options.paths && sideByPath(document, options.paths)) ??
    (all.length === 2 ? Number((document === all[1]) !== isReversed) : undefined);

  const placed = onBothSides((side) => all.filter((document) => placeOf(document) === side));
  const found = placed.every(({ length }) => length > 0)
    ? languagesOfSides(placed, known)
    : twoLanguagesOf(all, asked, known);
  const languages = onBothSides((side) => languageTag(tags[side] ?? found[side]));
  const documents: Sides['documents'] = [[], []];
  for (const document of all) {
    const side = placeOf(document) ?? languages.map(primaryLanguage).indexOf(languageOf(document));
    if (side >= 0) documents[side].push(document);
    else options.warn(`skipped: is in ${languageOf(document)}, not ${languages.join(' or ')}`, document.name);
  }
  if (documents.some(({ length }) => length === 0))
    throw new InputError(`the documents hold no pair in ${languages.join(' and ')}`);
  const [[source], [target]] = documents;
  if (
    languages[0] === languages[1] &&
    !tags.every(Boolean) &&
    source.languages.length &&
    target.languages.length
  )
    throw new InputError(
      `is in ${languages[1]}, as ${source.name} is; if it is a translation all the same, add --source and --target`,
      { file: target.name },
    );
  warnOfDoubts({ documents, languages }, options);
  return { documents, languages };
}
