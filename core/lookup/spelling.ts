import { normaliseText } from '../text/normalise.ts';
import { foldCase } from './case.ts';
import type { EquivalenceClass } from './equivalences.ts';

/** A text in its plain spelling. */
export interface PlainText {
  units: Uint16Array;
  /** Per unit, where the characters that it came from begin and end in the text. */
  starts: Uint32Array;
  ends: Uint32Array;
  length: number;
}

export const SPACE = 0x20;
const NEW_LINE = 0x0a;
const FIRST_MARK = 0x300;
/** A character with the marks that combine with it. */
const CLUSTER = /[\s\S]\p{M}{0,30}/uy;
const MAX_CACHED_CLUSTERS = 100_000;

interface Replacement {
  member: string;
  plain: string;
}

function emptyText(capacity: number): PlainText {
  const [starts, ends] = [new Uint32Array(capacity), new Uint32Array(capacity)];
  return { units: new Uint16Array(capacity), starts, ends, length: 0 };
}

/** A run of spaces becomes one. */
function append(text: PlainText, unit: number, start: number, end: number): void {
  if (unit === SPACE && (text.length === 0 || text.units[text.length - 1] === SPACE)) return;
  if (text.length === text.units.length) {
    const larger = emptyText(text.length * 2 + 16);
    for (const column of ['units', 'starts', 'ends'] as const) larger[column].set(text[column]);
    Object.assign(text, larger, { length: text.length });
  }
  text.units[text.length] = unit;
  text.starts[text.length] = start;
  text.ends[text.length++] = end;
}

function appendAll(text: PlainText, units: string, start: number, end: number): void {
  for (let i = 0; i < units.length; i++) append(text, units.charCodeAt(i), start, end);
}

function replacementAt(
  choices: Replacement[],
  units: Uint16Array,
  at: number,
  length: number,
): Replacement | undefined {
  return choices.find(({ member }) => {
    for (let i = 1; i < member.length; i++) if (units[at + i] !== member.charCodeAt(i)) return false;
    return at + member.length <= length;
  });
}

/**
 * Reduces terms and texts to one spelling, so that marking is a single exact walk down a tree: normalised, in
 * folded case if case is ignored, and with each member of an equivalence class replaced by its first.
 */
export class PlainSpelling {
  readonly #ignoreCase: boolean;
  readonly #clusters = new Map<string, string>();
  /** By first unit, the longest member first. */
  readonly #replacements: (Replacement[] | undefined)[];
  readonly #normalised = emptyText(256);
  readonly #replaced = emptyText(256);

  constructor(ignoreCase: boolean, classes: readonly EquivalenceClass[]) {
    this.#ignoreCase = ignoreCase;
    this.#replacements = new Array(classes.length > 0 ? 0x10000 : 0).fill(undefined);
    for (const members of classes) {
      const plain = members.includes('') ? '' : this.#plain(members[0]);
      for (const member of members.map((written) => this.#plain(written))) {
        if (member === plain || member === '') continue;
        const others = this.#replacements[member.charCodeAt(0)] ?? [];
        this.#replacements[member.charCodeAt(0)] = [...others, { member, plain }].sort(
          (a, b) => b.member.length - a.member.length,
        );
      }
    }
  }

  key(term: string): string {
    const { units, length } = this.spell(term, 0, term.length);
    let key = '';
    for (let i = 0; i < length; i++) key += String.fromCharCode(units[i]);
    return key.trimEnd();
  }

  /** The result lasts until the next call. */
  spell(text: string, from: number, to: number): PlainText {
    this.#normalised.length = 0;
    this.#normalise(text, from, to, this.#normalised);
    if (this.#replacements.length === 0) return this.#normalised;
    this.#replaced.length = 0;
    this.#replace(this.#normalised, this.#replaced);
    return this.#replaced;
  }

  #plain(cluster: string): string {
    const normal = normaliseText(cluster).replace(/\s/g, ' ');
    return this.#ignoreCase ? foldCase(normal) : normal;
  }

  #normalise(text: string, from: number, to: number, plain: PlainText): void {
    for (let at = from; at < to; ) {
      const unit = text.charCodeAt(at);
      if (unit <= SPACE) {
        // A line break ends a sentence, as it does for the analysers, so no term runs over one.
        append(plain, unit === NEW_LINE ? NEW_LINE : SPACE, at, ++at);
      } else if (unit < 0x7f && (at + 1 === to || text.charCodeAt(at + 1) < FIRST_MARK)) {
        append(plain, this.#ignoreCase && unit >= 0x41 && unit <= 0x5a ? unit | 0x20 : unit, at, ++at);
      } else {
        CLUSTER.lastIndex = at;
        CLUSTER.test(text);
        const cluster = text.slice(at, CLUSTER.lastIndex);
        appendAll(plain, this.#cached(cluster), at, at + cluster.length);
        at += cluster.length;
      }
    }
  }

  #cached(cluster: string): string {
    let plain = this.#clusters.get(cluster);
    if (plain === undefined) {
      plain = this.#plain(cluster);
      if (this.#clusters.size < MAX_CACHED_CLUSTERS) this.#clusters.set(cluster, plain);
    }
    return plain;
  }

  #replace({ units, starts, ends, length }: PlainText, plain: PlainText): void {
    for (let at = 0; at < length; ) {
      const choices = this.#replacements[units[at]];
      const found = choices && replacementAt(choices, units, at, length);
      const next = at + (found?.member.length ?? 1);
      if (found) appendAll(plain, found.plain, starts[at], ends[next - 1]);
      else append(plain, units[at], starts[at], ends[at]);
      at = next;
    }
  }
}
