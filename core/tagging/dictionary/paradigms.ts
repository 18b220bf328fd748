import type { Paradigms } from '../../languages/language.ts';
import type { Dictionary, Reading } from './dictionary.ts';

interface Paradigm {
  name: string;
  /** The lemma's ending comes first. */
  required: string[];
  all: string[];
}

/** Finds lemmas in a bare list of forms: a form belongs to a paradigm whose principal forms the list has too. */
export class ParadigmDictionary implements Dictionary {
  readonly #list: Dictionary;
  readonly #rules: Paradigms;
  readonly #paradigms: Paradigm[];

  constructor(list: Dictionary, rules: Paradigms) {
    this.#list = list;
    this.#rules = rules;
    this.#paradigms = rules.endings.map((endings) => {
      const required = endings.split(' | ')[0].split(' ');
      return { name: required.join('-'), required, all: endings.replace(' | ', ' ').split(' ') };
    });
  }

  readingsOf(form: string): Reading[] {
    if (!this.#list.flagsOf(form)) return [];
    const bare = this.#rules.unaccented(form);
    const found = new Map<string, string | undefined>();
    const listed = (word: string) => {
      if (!found.has(word)) found.set(word, this.#listed(word, form));
      return found.get(word);
    };
    const readings: Reading[] = [];
    for (const { name, required, all } of this.#paradigms) {
      for (const ending of all.filter((each) => bare.length > each.length && bare.endsWith(each))) {
        const base = bare.slice(0, -ending.length);
        if (this.#rules.digraphs.includes(base.slice(-1) + required[0][0])) continue;
        const stem = required.every((each) => listed(base + each)) && listed(base + required[0]);
        if (stem) readings.push({ stem, prefix: '', rule: stem === form ? '' : ending, flags: [name] });
      }
    }
    return readings.length > 0 ? readings : [{ stem: form, prefix: '', rule: '', flags: [] }];
  }

  flagsOf(headword: string): readonly string[] | undefined {
    return this.#list.flagsOf(headword);
  }

  formsOf(headword: string): string[] {
    const names = this.readingsOf(headword).flatMap(({ rule, flags }) => (rule === '' ? flags : []));
    const bare = this.#rules.unaccented(headword);
    const forms = this.#paradigms
      .filter(({ name }) => names.includes(name))
      .flatMap(({ all }) =>
        all.flatMap((ending) => this.#listed(bare.slice(0, -all[0].length) + ending, headword) ?? []),
      );
    return [...new Set(forms)];
  }

  #listed(bare: string, model: string): string | undefined {
    return this.#rules.accented(bare, model).find((spelling) => this.#list.flagsOf(spelling));
  }
}
