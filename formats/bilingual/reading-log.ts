import { onBothSides } from '../../core/alignment/bitext.ts';
import { primaryLanguage } from '../../core/text/language-code.ts';
import { hasRivalVarieties, type Languages, languageTag, sameLanguage } from './languages.ts';
import { type Approval, isLeftOut, type UnitObserver } from './read.ts';

const MOST_LISTED = 10;

function note(set: Set<string>, value: string): void {
  if (set.size < MOST_LISTED) set.add(value);
}

/** Keeps the files of one memory to the same two languages, and notes what was taken from them and what left out. */
export class ReadingLog {
  unapproved = 0;
  readonly columns = new Set<string>();
  readonly #asked: Languages;
  readonly #approval: Approval;
  #settled: Languages;
  readonly #taken = onBothSides(() => new Set<string>());
  readonly #otherRegions = new Set<string>();
  #hasStates = false;

  constructor(asked: Languages, approval: Approval) {
    this.#asked = asked;
    this.#settled = asked;
    this.#approval = approval;
  }

  /** What the next file must have. Unless the user said, that is a source of any region, and the target so far. */
  get wanted(): Languages {
    const [source, target] = this.#settled;
    const regional = [...this.#taken[1]].find((tag) => tag.includes('-'));
    const isOneLanguage = source && target && sameLanguage(source, target);
    return [
      this.#asked[0] ?? (isOneLanguage ? source : source && primaryLanguage(source)),
      this.#asked[1] ?? regional ?? target,
    ];
  }

  /** What the memory is in. A source of several regions has none. */
  get languages(): Languages {
    const [source, target] = this.#settled;
    return [source && hasRivalVarieties([...this.#taken[0]]) ? primaryLanguage(source) : source, target];
  }

  /** Takes a file's languages, and gives those to read it in. */
  open(languages: Languages): Languages {
    this.#settled = onBothSides((side) => this.#settled[side] ?? languages[side]);
    return this.wanted;
  }

  readonly observe: UnitObserver = ([source, target], unit) => {
    if (source?.language) note(this.#taken[0], languageTag(source.language));
    if (target?.language) note(this.#taken[1], languageTag(target.language));
    if (source?.column && target?.column) note(this.columns, `${source.column} and ${target.column}`);
    this.#hasStates ||= unit.state !== undefined;
    if (source?.text.trim() && target?.text.trim() && isLeftOut(unit, this.#approval)) this.unapproved++;
    if (source && target) return;
    const lacking = this.#settled[source ? 1 : 0];
    const other = unit.variants.find(
      (variant) =>
        variant !== source && variant !== target && sameLanguage(variant.language ?? '', lacking ?? 'und'),
    );
    if (other?.language) note(this.#otherRegions, languageTag(other.language));
  };

  *warnings(): Generator<string> {
    const targets = [...this.#taken[1]];
    if (hasRivalVarieties(targets))
      yield `${targets.join(' and ')} were read as one language; --target ${targets.at(-1)} reads only that`;
    if (this.#otherRegions.size > 0)
      yield `units in ${[...this.#otherRegions].join(' and ')} were left out; a code without a region reads every region`;
    if (this.#approval === 'approved' && !this.#hasStates)
      yield 'the files do not say what a person has approved, so every translation was read';
  }
}
