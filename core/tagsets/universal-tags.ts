import type { Upos } from '../text/token.ts';
import { featsOf, uposOf } from './interset/universal.ts';
import type { Tagset } from './tagset.ts';
import { detectTagset, tagsetNamed } from './tagsets.ts';

export interface UniversalTag {
  upos: Upos;
  feats: string;
}

const EXAMPLES_SHOWN = 5;

/** A file in which every tag is new is not tagged text: stop remembering. */
const MAX_DISTINCT_TAGS = 20_000;

/** Undefined when the tagset has no such tag. */
export function tagToUniversal(tag: string, tagset: Tagset): UniversalTag | undefined {
  const structure = tagset.decode(tag);
  return structure && { upos: uposOf(structure), feats: featsOf(structure) };
}

/** Gives the running tags of one input their universal equivalents, and counts those it does not know. */
export class TagMapper {
  readonly tagset: Tagset | undefined;
  readonly #known = new Map<string, UniversalTag>();
  readonly #unknown = new Map<string, number>();
  #unknownCount = 0;

  /** The tagset is the one that `settings` names, or else is detected from a sample of the input's tags. */
  constructor(sample: Iterable<string>, settings: { tagset?: string; language?: string } = {}) {
    this.tagset = settings.tagset ? tagsetNamed(settings.tagset) : detectTagset(sample, settings.language);
  }

  map(tag: string): UniversalTag | undefined {
    const known = this.#known.get(tag);
    if (known || tag === '') return known;
    const universal = this.tagset && !this.#unknown.has(tag) ? tagToUniversal(tag, this.tagset) : undefined;
    const hasRoom = this.#known.size + this.#unknown.size < MAX_DISTINCT_TAGS;
    if (universal) {
      if (hasRoom) this.#known.set(tag, universal);
    } else {
      this.#unknownCount++;
      if (hasRoom || this.#unknown.has(tag)) this.#unknown.set(tag, (this.#unknown.get(tag) ?? 0) + 1);
    }
    return universal;
  }

  /** A warning about the unknown tags met so far, if there were any. */
  report(): string | undefined {
    if (this.#unknownCount === 0) return undefined;
    const commonest = [...this.#unknown].sort(([, a], [, b]) => b - a).slice(0, EXAMPLES_SHOWN);
    const examples = commonest.map(([tag, count]) => `${tag.slice(0, 40)} (${count})`).join(', ');
    const more =
      this.#unknown.size > EXAMPLES_SHOWN ? ` and ${this.#unknown.size - EXAMPLES_SHOWN} more` : '';
    const tokens = this.#unknownCount === 1 ? '1 token has a tag' : `${this.#unknownCount} tokens have tags`;
    const cause = this.tagset ? `unknown to tagset ${this.tagset.name}` : 'of no known tagset';
    return `${tokens} ${cause}: ${examples}${more}`;
  }
}
