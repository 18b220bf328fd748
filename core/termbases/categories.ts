// Readers give each level's data by the names that the file uses. This puts it in its place in the model.
import type { Entry, Field, LanguageSection, Term } from './entry.ts';
import {
  booleanNamed,
  genderNamed,
  isFinerStatus,
  partOfSpeechNamed,
  statusNamed,
  typeNamed,
  vocabulary,
} from './values.ts';

const lookUp = vocabulary({
  subject: 'subjectfield subjects domain domains entrysubject edomains fachgebiet sachgebiet domaine dominio',
  note: 'notes comment comments remark remarks entrynote anmerkung kommentar remarque commentaire nota opmerking',
  doNotTranslate: 'dnt nontranslatable untranslatable',
  translatable: 'translationneeded translate',
  definition: 'def definitions description explanation meaning definicion definicao definizione definitie',
  definitionSource: 'sourceofdefinition definitionreference',
  status: `administrativestatus usagestatus normativeauthorization termstatus usage tevaluation evaluation statut
    verwendung estado`,
  type: 'termtype ttype benennungstyp',
  partOfSpeech: 'pos wordclass wortart categoriegrammaticale',
  gender: 'grammaticalgender genus genre genero',
  usageNote: 'usagenotes termnote',
  context:
    'example examples termexample contextsentence usageexample kontext beispiel contexte exemple contexto',
  contextSource: 'sourceofcontext contextreference examplesource',
  caseSensitive: 'matchcase casesensitivity',
  forbidden:
    'forbiddenterm forbiddenterms deprecated deprecatedterm deprecatedterms donotuse avoid verboten interdit',
});

export type Category = NonNullable<ReturnType<typeof lookUp>>;

const MOST_REMEMBERED = 5000;
const remembered = new Map<string, Category | undefined>();

/** The data category that a field's name stands for. */
export function categoryNamed(name: string): Category | undefined {
  if (remembered.has(name)) return remembered.get(name);
  const category = lookUp(name);
  if (remembered.size < MOST_REMEMBERED) remembered.set(name, category);
  return category;
}

/** Whether a kept field only spells a status, and so goes when the status changes. */
export function spellsStatus({ name, value }: Field): boolean {
  return categoryNamed(name) === 'status' && statusNamed(value) !== undefined;
}

/** One level's fields. What is taken from them is no longer kept by name. */
class Unplaced {
  private readonly fields: Field[];

  constructor(fields: Field[] = []) {
    this.fields = fields.filter(({ value }) => value !== '');
  }

  take<Value = string>(category: Category, read?: (text: string) => Value | undefined): Value | undefined {
    for (const [index, { name, value }] of this.fields.entries()) {
      if (categoryNamed(name) !== category) continue;
      const result = read ? read(value) : (value as Value);
      if (result === undefined) continue;
      if (category !== 'status' || !isFinerStatus(value)) this.fields.splice(index, 1);
      return result;
    }
    return undefined;
  }

  takeAll(category: Category): string | undefined {
    const values: string[] = [];
    for (let value = this.take(category); value; value = this.take(category)) values.push(value);
    return values.join('\n') || undefined;
  }

  rest(): Field[] | undefined {
    return this.fields.length > 0 ? this.fields : undefined;
  }
}

/** Without the properties that say nothing, so that equal entries are equal objects. */
export function stated<Level extends object>(level: Level): Level {
  const result: Partial<Level> = {};
  for (const key in level) {
    const value: unknown = level[key];
    const isEmptyList = key === 'fields' && Array.isArray(value) && value.length === 0;
    if (value !== undefined && value !== null && value !== '' && value !== false && !isEmptyList)
      result[key] = level[key];
  }
  return result as Level;
}

function placedTerm(text: string, fields: Unplaced): Term {
  return stated({
    text,
    status:
      fields.take('status', statusNamed) ??
      (fields.take('forbidden', booleanNamed) ? 'forbidden' : undefined),
    type: fields.take('type', (value) => typeNamed(value) ?? value),
    partOfSpeech: fields.take('partOfSpeech', (value) => partOfSpeechNamed(value) ?? value),
    gender: fields.take('gender', (value) => genderNamed(value) ?? value),
    usageNote: fields.take('usageNote') ?? fields.takeAll('note'),
    context: fields.take('context'),
    contextSource: fields.take('contextSource'),
    caseSensitive: fields.take('caseSensitive', booleanNamed),
    fields: fields.rest(),
  });
}

const isSameField = (a: Field, b: Field): boolean => a.name === b.name && a.value === b.value;

function joinFields(first: Field[] = [], second: Field[] = []): Field[] {
  return [...first, ...second.filter((field) => !first.some((other) => isSameField(field, other)))];
}

/** A file may give a language twice, or a term twice in a language. */
function grouped<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
  join: (a: Item, b: Item) => Item,
): Item[] {
  if (items.length < 2) return items;
  const groups = new Map<string, Item>();
  for (const item of items) {
    const earlier = groups.get(keyOf(item));
    groups.set(keyOf(item), earlier ? join(earlier, item) : item);
  }
  return [...groups.values()];
}

function placedSection({ language, terms: all, fields }: LanguageSection): LanguageSection {
  const terms = grouped(
    all.filter(({ text }) => text !== ''),
    ({ text }) => text,
    (a, b) => ({ text: a.text, fields: joinFields(a.fields, b.fields) }),
  );
  const own = new Unplaced(fields);
  const ofTerms = terms.map((term) => new Unplaced(term.fields));
  let definition: string | undefined;
  // MultiTerm's users often put the definition under the first term.
  const holder = [own, ...ofTerms].find((level) => {
    definition = level.take('definition');
    return definition !== undefined;
  });
  return stated({
    language,
    definition,
    definitionSource: (holder ?? own).take('definitionSource'),
    terms: terms.map(({ text }, i) => placedTerm(text, ofTerms[i])),
    fields: own.rest(),
  });
}

export function isEmptySection({ terms, definition, definitionSource, fields }: LanguageSection): boolean {
  return terms.length === 0 && !definition && !definitionSource && !fields?.length;
}

/** An entry that has all its data in `fields`, with each that the model knows moved to its place. */
export function placeFields({ id, version, sections, fields }: Entry): Entry {
  const own = new Unplaced(fields);
  const joined = grouped(
    sections,
    ({ language }) => language,
    (a, b) => ({
      language: a.language,
      terms: [...a.terms, ...b.terms],
      fields: joinFields(a.fields, b.fields),
    }),
  );
  return stated({
    id,
    version,
    subject: own.take('subject'),
    note: own.takeAll('note'),
    doNotTranslate:
      own.take('doNotTranslate', booleanNamed) ?? own.take('translatable', booleanNamed) === false,
    sections: joined.map(placedSection).filter((section) => !isEmptySection(section)),
    fields: own.rest(),
  });
}
