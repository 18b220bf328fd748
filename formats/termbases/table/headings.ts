import { categoryNamed } from '../../../core/termbases/categories.ts';
import { vocabulary } from '../../../core/termbases/values.ts';
import type { ColumnField, ColumnRole } from '../columns.ts';
import { languageNamed, statedLanguage } from '../language-names.ts';

export interface Heading extends ColumnRole {
  /** What an `other` column is kept as. */
  name?: string;
  /** Whether an `other` column of a language is about a term, and not about the language's section. */
  isOfTerm?: boolean;
  /** Whether its heading says that it is about the whole entry. */
  isOfEntry?: boolean;
}

const structureNamed = vocabulary({
  term: `terms preferredterm terme termes termen termino terminos termo termos termine benennung begriff terminus
    tterm`,
  synonym: 'synonyms synonyme synonymes synonymen sinonimo sinonimos admittedterm admittedterms',
  termInfo: '',
  id: 'entryid conceptid eid cid iateid entrynumber conceptnumber termid stringid',
  version: 'entryversion',
  language: 'lang lcode languagecode locale langue sprache idioma taal sourcelanguage sourcelang',
  targetLanguage: 'targetlang',
});

const sideNamed = vocabulary({
  source: 'src original msgid sourcestring sourceterm sourcetext',
  target:
    'tgt trg targetstring targetterm targettext translation translations msgstr traduction ubersetzung traduccion vertaling',
});

/** Ordinary words, which head the terms only beside other columns, and only if no heading is plainer. Best first. */
export const LOOSE_HEADINGS =
  'keyword keywords phrase expression candidate word lemma entry label name text'.split(' ');

/** An export's own headings: "Status [fr-CA 2]", and "Field: reliability [fr 1]" for what is kept by name. */
const OWN = /^(Field: )?(.*?)(?: \[([a-z]{2,3}(?:-[\w-]+)?|entry|language|term)( \d+)?\](?: \(\d+\))?)?$/s;

function fieldNamed(text: string): ColumnField | undefined {
  return structureNamed(text) ?? categoryNamed(text);
}

/** A language, a side, or both: "fr-CA", "target", "Source (EN)". */
function qualifierNamed(text: string): string | undefined {
  const bare = text.replace(/^[^\p{L}]+|[^\p{L}\p{N}]+$/gu, '');
  if (/^(id|no|nr)$/i.test(bare)) return undefined;
  const [, first = '', rest = ''] = /^(\p{L}+)[^\p{L}]+(.*)$/u.exec(bare) ?? [];
  return sideNamed(bare) ?? languageNamed(bare) ?? (sideNamed(first) && languageNamed(rest));
}

/** Each way to cut a heading in two between words, with the longest qualifier first. */
function* cuts(heading: string): Generator<[qualifier: string, rest: string]> {
  const gaps = [...heading.matchAll(/[^\p{L}\p{M}\p{N}]+/gu)].map(({ index }) => index);
  for (const gap of gaps) yield [heading.slice(gap), heading.slice(0, gap)];
  for (const gap of gaps.reverse()) yield [heading.slice(0, gap), heading.slice(gap)];
}

/** What a heading says of its column: "English_Def", "term_fr", "Part of speech (DE)", "Français". */
export function readHeading(heading: string): Heading {
  const [, isKept, name, place, number] = OWN.exec(heading) ?? [];
  if (isKept) {
    const language = /^(language|term)$/.test(place) ? 'source' : place;
    return {
      field: 'other',
      name,
      language: place === 'entry' ? undefined : language,
      isOfEntry: place === 'entry',
      isOfTerm: place === 'term' || !!number,
    };
  }
  const own = place && !/^(entry|language|term)$/.test(place) && fieldNamed(name);
  if (own) return { field: own, language: statedLanguage(place) };
  if (heading.length > 60) return { field: 'other', name: heading };
  const plain = fieldNamed(heading);
  if (plain) return { field: plain };
  const whole = qualifierNamed(heading);
  if (whole) return { field: 'term', language: whole };
  // "English 2" and "Synonym 1".
  const unnumbered = heading.replace(/[ _.#(]*\d{1,2}\)?$/, '');
  if (unnumbered !== heading && unnumbered !== '') {
    const found = readHeading(unnumbered);
    if (found.field !== 'other') return found;
  }
  let kept: Heading | undefined;
  for (const [qualifier, rest] of cuts(heading)) {
    const language = qualifierNamed(qualifier);
    if (!language) continue;
    const field = /^\W*(text|word|translation|source|target)\W*$/i.test(rest.replaceAll('_', ' '))
      ? 'term'
      : fieldNamed(rest);
    if (field) return { field, language };
    if (!sideNamed(language))
      kept ??= { field: 'other', language, name: rest.replace(/^[\s_:-]+|[\s_:-]+$/g, '') };
  }
  const glossed = fieldNamed(heading.replace(/(?<=.)[([].*/s, ''));
  return kept ?? (glossed ? { field: glossed } : { field: 'other', name: heading });
}
