import type { Dictionary, Reading } from './dictionary.ts';
import { LineIndex } from './line-index.ts';

interface StemLine {
  kinds: string;
  stem: string;
  flag: string;
}

/** Stems up to this length begin many words, so their lines are parsed only once. */
const SHORT_STEM = 5;

/**
 * For languages whose suffixes stack, so that their forms are too many to list. The file begins with a line for each
 * kind of stem, `KIND TAB PATTERN`, where the pattern is of all that may follow it. After a blank line come the stems:
 * `STEM/KINDS TAB PART OF SPEECH TAB LETTERS TO DROP TAB LETTERS TO ADD`, the last two giving the lemma.
 */
export class StemDictionary implements Dictionary {
  readonly #endings = new Map<string, RegExp>();
  readonly #stems: LineIndex;
  readonly #shortStems = new Map<string, StemLine[]>();

  constructor(file: Uint8Array) {
    const blank = file.findIndex((byte, at) => byte === 10 && file[at + 1] === 10);
    for (const line of new TextDecoder().decode(file.subarray(0, blank)).split('\n')) {
      const [kind, pattern] = line.split('\t');
      this.#endings.set(kind, new RegExp(`^(?:${pattern})$`));
    }
    this.#stems = new LineIndex(file.subarray(blank + 2));
  }

  /** The longest stem first. */
  readingsOf(form: string): Reading[] {
    const readings: Reading[] = [];
    for (let cut = form.length; cut >= 1; cut--) {
      for (const { kinds, stem, flag } of this.#lines(form.slice(0, cut))) {
        const kind = [...kinds].find((each) => this.#endings.get(each)?.test(form.slice(cut)));
        if (kind === undefined || readings.some((other) => other.stem === stem && other.flags[0] === flag))
          continue;
        readings.push({ stem, prefix: '', rule: stem === form ? '' : kind, flags: [flag] });
      }
    }
    return readings;
  }

  flagsOf(headword: string): readonly string[] | undefined {
    const flags = this.#lines(headword).flatMap(({ stem, flag }) => (stem === headword ? [flag] : []));
    return flags.length > 0 ? flags : undefined;
  }

  formsOf(): string[] {
    return [];
  }

  #lines(written: string): StemLine[] {
    const known = written.length <= SHORT_STEM && this.#shortStems.get(written);
    if (known) return known;
    const lines = this.#stems.find(written).map((rest) => {
      const [kinds, flag, dropped = '0', added = ''] = rest.slice(1).split('\t');
      return { kinds, flag, stem: written.slice(0, written.length - Number(dropped)) + added };
    });
    if (lines.length > 0 && written.length <= SHORT_STEM) this.#shortStems.set(written, lines);
    return lines;
  }
}
