import { differencesBetween, NO_ENTRY } from '../../../core/termbases/differences.ts';
import type { Entry } from '../../../core/termbases/entry.ts';
import { titleOf } from '../../../core/termbases/stored.ts';

const EXAMPLES = 3;
const EXAMPLE_CHARACTERS = 60;

export interface Omission {
  /** What was left out, in the plural. */
  reason: string;
  count: number;
  examples: string[];
}

const PLURALS: Record<string, string> = {
  status: 'statuses',
  type: 'types of term',
  partOfSpeech: 'parts of speech',
  gender: 'genders',
  usageNote: 'usage notes',
  context: 'contexts',
  contextSource: 'sources of contexts',
  caseSensitive: 'marks that case matters',
  definition: 'definitions',
  definitionSource: 'sources of definitions',
  subject: 'subjects',
  note: 'notes',
  doNotTranslate: '"do not translate" marks',
};

/** What a file has no room for. */
export class Omissions {
  private readonly byReason = new Map<string, Omission>();

  add(reason: string, example: string): void {
    const omission = this.byReason.get(reason) ?? { reason, count: 0, examples: [] };
    this.byReason.set(reason, omission);
    omission.count++;
    const shown = example.slice(0, EXAMPLE_CHARACTERS).toWellFormed();
    if (omission.examples.length < EXAMPLES && !omission.examples.includes(shown))
      omission.examples.push(shown);
  }

  /** Notes each field of the entries but those that the file holds. */
  addFields(entries: Entry[], held: string[]): void {
    for (const entry of entries) {
      for (const { field, term } of differencesBetween(NO_ENTRY, entry)) {
        if (field === 'term' || held.includes(field)) continue;
        this.add(Object.hasOwn(PLURALS, field) ? PLURALS[field] : 'further fields', term ?? titleOf(entry));
      }
    }
  }

  list(): Omission[] {
    return [...this.byReason.values()];
  }
}
