import { foldCase } from './case.ts';
import { PatriciaMultimap } from './patricia-map.ts';

/** Spellings that may stand for one another, such as `['α', 'alpha']`. One of them may be empty. */
export type EquivalenceClass = readonly string[];

export interface Substitution {
  /** How many units of the text it replaces. */
  length: number;
  substitute: string;
}

/** trish2's GCI table. Substitutions work in both directions within a class, and do not chain between classes. */
export class EquivalenceTable {
  readonly #exact = new PatriciaMultimap<string>();
  readonly #folded = new PatriciaMultimap<string>();
  readonly #lengths: number[];

  constructor(classes: readonly EquivalenceClass[]) {
    for (const members of classes) {
      for (const member of members) {
        for (const other of members.filter((candidate) => candidate !== member)) {
          this.#exact.add(member, other);
          this.#folded.add(foldCase(member), other);
        }
      }
    }
    this.#lengths = [...new Set(classes.flat().map((member) => member.length))];
  }

  /** What may replace the text that begins at `at`. */
  substitutions(text: string, at: number, ignoreCase: boolean): Substitution[] {
    return this.#lengths
      .filter((length) => at + length <= text.length)
      .flatMap((length) => {
        const replaced = text.slice(at, at + length);
        const substitutes = ignoreCase ? this.#folded.get(foldCase(replaced)) : this.#exact.get(replaced);
        return substitutes.map((substitute) => ({ length, substitute }));
      });
  }
}

const LATIN =
  'a àáâãäåāăą|c çćč|d ďđ|e èéêëēėęě|g ğģ|i ìíîïīį|l ĺľļł|n ñńňņ|o òóôõöøōő|r ŕř|s śşšș|t ţťț|u ùúûüūůűų|y ýÿ|z źżž|ae æ|oe œ|ss ß';
const GREEK =
  'alpha α|beta β|gamma γ|delta δ|epsilon ε|zeta ζ|theta θ|kappa κ|lambda λ|mu μµ|sigma σ|tau τ|omega ω';

/** What `--loose` overlooks: accents on Latin letters, ligatures, spelt-out Greek letters, and hyphens. */
export const LOOSE_EQUIVALENCES: readonly EquivalenceClass[] = [
  ...`${LATIN}|${GREEK}`.split('|').map((entry) => {
    const [plain, others] = entry.split(' ');
    return [plain, ...others];
  }),
  [' ', '-', '–'],
];
