import { type Analysis, analysisOf, closestTag } from './closest-tag.ts';
import { FeatureStructure, type Features } from './interset/feature-structure.ts';
import { enforcePermittedValues, type PermittedTrie, permittedTrie } from './interset/trie.ts';

export interface TagsetRules {
  /** What `--tagset` takes. */
  name: string;
  /** The value of the feature `tagset` in decoded structures. */
  intersetName: string;
  title: string;
  languages: readonly string[];
  /** What a tag says, or undefined when it is not of this tagset. It may know more tags than `tags` lists. */
  decode(tag: string): Features | undefined;
  /** The tags that encoding may give, the more usual first. */
  tags(): string[];
  /** Encodes what the list of tags cannot. `closest` finds the best listed tag. */
  encode?(structure: FeatureStructure, closest: (structure: FeatureStructure) => string): string;
  /** The tag that the guidelines prescribe where the closest one would mislead. Strict encoding ignores it. */
  byConvention?(structure: FeatureStructure): string | undefined;
  /** Adjusts an encoded tag, where the tagset gives some words tags of their own. */
  lexicalise?(tag: string, lemma: string): string;
}

/** Converts between the tags of one annotation scheme and feature structures. */
export class Tagset {
  readonly name: string;
  readonly intersetName: string;
  readonly title: string;
  readonly languages: readonly string[];
  readonly #rules: TagsetRules;
  #analyses?: Analysis[];
  #trie?: PermittedTrie;

  constructor(rules: TagsetRules) {
    this.name = rules.name;
    this.intersetName = rules.intersetName;
    this.title = rules.title;
    this.languages = rules.languages;
    this.#rules = rules;
  }

  tags(): string[] {
    return [...new Set(this.#rules.tags())];
  }

  knows(tag: string): boolean {
    return this.#rules.decode(tag) !== undefined;
  }

  decode(tag: string): FeatureStructure | undefined {
    const features = this.#rules.decode(tag);
    return features && new FeatureStructure({ ...features, tagset: this.intersetName });
  }

  /** The tag that says most of what a structure says, and least that it does not. */
  encode(structure: FeatureStructure): string {
    const closest = (wanted: FeatureStructure) => closestTag(wanted, this.#listed(), this.intersetName);
    return this.#rules.byConvention?.(structure) ?? this.#encode(structure, closest);
  }

  /** Interset's strict encoding: the tag of a copy on which this tagset's permitted values were enforced. */
  encodeStrict(structure: FeatureStructure): string {
    return this.#encode(structure, (wanted) => {
      const permitted = enforcePermittedValues(wanted.clone(), this.permitted());
      const features = permitted.format();
      const fitting = this.#listed().filter((analysis) => analysis.features === features);
      return closestTag(permitted, fitting, this.intersetName);
    });
  }

  /** The tag as this tagset gives it to a particular word. */
  lexicalise(tag: string, lemma: string): string {
    return this.#rules.lexicalise?.(tag, lemma) ?? tag;
  }

  permitted(): PermittedTrie {
    this.#trie ??= permittedTrie(this.#listed().map(({ structure }) => structure));
    return this.#trie;
  }

  #encode(structure: FeatureStructure, choose: (structure: FeatureStructure) => string): string {
    return this.#rules.encode?.(structure, choose) ?? choose(structure);
  }

  #listed(): Analysis[] {
    this.#analyses ??= this.tags().flatMap((tag) => {
      const structure = this.decode(tag);
      return structure ? [analysisOf(tag, structure)] : [];
    });
    return this.#analyses;
  }
}
