import { type Affixes, type AffixRule, parseAffixes, suffixed } from './affixes.ts';
import type { Dictionary, Reading } from './dictionary.ts';
import { LineIndex } from './line-index.ts';

/** From the letters added to the rules, which are grouped by the letters removed. */
type SuffixIndex = Map<string, { removed: string; rules: AffixRule[] }[]>;

interface Headword {
  flags: readonly string[];
  /** The lemma, where an irregular form has a line of its own that names it. */
  stem: string | undefined;
}

/**
 * A Hunspell spelling dictionary, read for what spelling checkers hide: which rule made a form, of which headword.
 * The checkers on npm also expand every paradigm when they load, which takes seconds.
 */
export class HunspellDictionary implements Dictionary {
  readonly #affixes: Affixes;
  readonly #words: LineIndex;
  readonly #suffixes: SuffixIndex;
  /** The suffixes that another may follow, by that other's flag. */
  readonly #innerSuffixes = new Map<string, SuffixIndex>();
  readonly #byFlag = new Map<string, AffixRule[]>();
  readonly #longestSuffix: number;
  readonly #prefixes: AffixRule[];

  constructor(affixFile: string, wordFile: Uint8Array) {
    this.#affixes = parseAffixes(affixFile);
    this.#words = new LineIndex(wordFile);
    const { suffixes, prefixes, incomplete } = this.#affixes;
    this.#suffixes = indexed(suffixes.filter((rule) => !hasAny(rule.continuation, incomplete)));
    for (const flag of new Set(suffixes.flatMap((rule) => rule.continuation))) {
      this.#innerSuffixes.set(flag, indexed(suffixes.filter((rule) => rule.continuation.includes(flag))));
    }
    for (const rule of suffixes) {
      const alike = this.#byFlag.get(rule.flag) ?? [];
      alike.push(rule);
      this.#byFlag.set(rule.flag, alike);
    }
    this.#longestSuffix = suffixes.reduce((most, { added }) => Math.max(most, added.length), 0);
    // Elided articles are listed as prefixes too, but they are tokens of their own.
    this.#prefixes = prefixes.filter(({ removed, added }) => !removed && /^\p{Ll}{2,}$/u.test(added));
  }

  readingsOf(form: string): Reading[] {
    const readings = this.#unprefixed(form);
    if (readings.length > 0) return readings;
    for (const { flag, added } of this.#prefixes) {
      if (!form.startsWith(added)) continue;
      const rest = this.#unprefixed(form.slice(added.length)).filter(({ flags }) => flags.includes(flag));
      if (rest.length > 0) return rest.map((reading) => ({ ...reading, prefix: added }));
    }
    return [];
  }

  flagsOf(headword: string): readonly string[] | undefined {
    const lines = this.#headwordsOn(this.#words.find(headword)).filter(({ stem }) => stem === undefined);
    return lines.length <= 1 ? lines[0]?.flags : lines.flatMap(({ flags }) => flags);
  }

  formsOf(headword: string): string[] {
    const flags = this.flagsOf(headword);
    if (!flags) return [];
    const { incomplete } = this.#affixes;
    const forms = new Set([headword]);
    const inflect = (stem: string, stemFlags: readonly string[], depth: number) => {
      for (const rule of stemFlags.flatMap((flag) => this.#byFlag.get(flag) ?? [])) {
        const form = suffixed(stem, rule);
        if (form === undefined) continue;
        if (!hasAny(rule.continuation, incomplete)) forms.add(form);
        if (depth === 1 && rule.continuation.length > 0) inflect(form, rule.continuation, 2);
      }
    };
    inflect(headword, flags, 1);
    return [...forms];
  }

  #unprefixed(form: string): Reading[] {
    const readings: Reading[] = [];
    for (const { flags, stem } of this.#headwordsOn(this.#words.find(form))) {
      if (hasAny(flags, this.#affixes.incomplete)) continue;
      if (stem === undefined) readings.push({ stem: form, prefix: '', rule: '', flags });
      else readings.push({ stem, prefix: '', rule: 'irregular', flags: this.flagsOf(stem) ?? flags });
    }
    this.#strip(form, this.#suffixes, '', readings);
    return readings;
  }

  /** Adds the readings that one suffix less gives. `outer` is the flag of the suffix that followed it, if any. */
  #strip(form: string, suffixes: SuffixIndex, outer: string, readings: Reading[]): void {
    for (let cut = form.length; cut >= Math.max(1, form.length - this.#longestSuffix); cut--) {
      const groups = suffixes.get(form.slice(cut));
      if (!groups) continue;
      const kept = form.slice(0, cut);
      for (let i = 0; i < groups.length; i++) {
        const { removed, rules } = groups[i];
        const lines = this.#words.find(kept, removed);
        if (lines.length > 0) this.#addReadings(kept + removed, lines, rules, outer, readings);
        if (outer || this.#innerSuffixes.size === 0) continue;
        for (const rule of rules) {
          const inner = this.#innerSuffixes.get(rule.flag);
          if (inner && suffixed(kept + removed, rule) !== undefined)
            this.#strip(kept + removed, inner, `+${rule.flag}`, readings);
        }
      }
    }
  }

  #addReadings(
    base: string,
    lines: readonly string[],
    rules: AffixRule[],
    outer: string,
    readings: Reading[],
  ): void {
    for (const { flags, stem = base } of this.#headwordsOn(lines)) {
      const rule = rules.find((each) => flags.includes(each.flag) && suffixed(base, each) !== undefined);
      if (rule) readings.push({ stem, prefix: '', rule: rule.flag + outer, flags });
    }
  }

  #headwordsOn(lines: readonly string[]): Headword[] {
    const { flagsIn, forbidden } = this.#affixes;
    const headwords: Headword[] = [];
    for (const rest of lines) {
      const flags = flagsIn(/^\/(\S*)/.exec(rest)?.[1] ?? '');
      if (forbidden === undefined || !flags.includes(forbidden))
        headwords.push({ flags, stem: /\sst:(\S+)/.exec(rest)?.[1] });
    }
    return headwords;
  }
}

function hasAny(flags: readonly string[], sought: readonly string[]): boolean {
  return sought.some((flag) => flags.includes(flag));
}

function indexed(rules: readonly AffixRule[]): SuffixIndex {
  const index: SuffixIndex = new Map();
  for (const rule of rules) {
    const groups = index.get(rule.added) ?? [];
    const alike = groups.find(({ removed }) => removed === rule.removed);
    if (alike) alike.rules.push(rule);
    else groups.push({ removed: rule.removed, rules: [rule] });
    index.set(rule.added, groups);
  }
  return index;
}
