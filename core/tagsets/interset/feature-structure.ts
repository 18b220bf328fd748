import { UsageError } from '../../errors.ts';
import { ENUMERATED_FEATURES, type Feature, knownFeatures } from './features.ts';
import { currentName, currentValues, type OldFeature } from './old-names.ts';
import { isValidFeature, isValidValue, joinValues, structureToString, type Value } from './values.ts';

/** A feature that takes strings, under its current name or that of Interset 2.002. */
export type FeatureName = Exclude<Feature, 'other'> | OldFeature;

export type Features = { [Name in FeatureName]?: Value } & { other?: unknown };

/** What a morphosyntactic tag says about a word, in terms that belong to no one tagset. */
export class FeatureStructure {
  readonly #values = new Map<string, readonly string[]>();
  #other: unknown = '';

  constructor(features: Features = {}) {
    this.add(features);
  }

  /** Reads `pos=adj|prontype=int,rel`, where `_` is the empty structure. */
  static parse(text: string): FeatureStructure {
    const pairs = text === '_' || text === '' ? [] : text.split('|').map((pair) => pair.split('='));
    if (pairs.some((pair) => pair.length !== 2)) {
      throw new UsageError(`"${text}" is not a list of features such as pos=noun|number=plur`);
    }
    return new FeatureStructure(Object.fromEntries(pairs.map(([name, value]) => [name, value.split(',')])));
  }

  /** Takes one value, several, a list or `a|b`; none clears the feature. `other` takes any data, and copies it. */
  set(feature: 'other', data?: unknown): this;
  set(feature: FeatureName, ...values: Value[]): this;
  set(feature: string, ...given: unknown[]): this {
    if (feature === 'other') {
      this.#other = structuredClone(given[0] ?? '');
      return this;
    }
    if (!isValidFeature(feature)) throw new UsageError(`unknown feature "${feature}"`);
    const name = currentName(feature);
    const values = new Set<string>();
    for (const value of given.flat().flatMap((item) => String(item ?? '').split('|'))) {
      if (!isValidValue(name, value)) throw new UsageError(`"${value}" is not a value of ${name}`);
      for (const [target, current] of Object.entries(currentValues(name, value) ?? { [name]: value })) {
        if (target === name) values.add(current);
        // A plain determiner says less than any kind of pronoun that is already known.
        else if (current !== 'prn' || !this.#values.has(target)) this.#values.set(target, [current]);
      }
    }
    values.delete('');
    if (values.size > 0) this.#values.set(name, [...values]);
    else this.#values.delete(name);
    return this;
  }

  /** Sets several features and leaves the rest. */
  add(features: Features): this {
    // The part of speech goes first, as an old value of another feature may change it.
    if ('pos' in features) this.set('pos', features.pos ?? '');
    for (const [name, value] of Object.entries(features)) {
      if (name !== 'pos') this.set(name as FeatureName, value as Value);
    }
    return this;
  }

  /** Makes these the only features. Names that are not features are ignored. */
  replaceAll(features: Record<string, unknown>): this {
    this.#values.clear();
    this.#other = '';
    const known = Object.entries(features).filter(([name, value]) => isValidFeature(name) && value !== '');
    return this.add(Object.fromEntries(known));
  }

  /** One value bare, several as a list in the order they were given. */
  get(feature: 'other'): unknown;
  get(feature: FeatureName): string | string[];
  get(feature: FeatureName | 'other'): unknown {
    if (feature === 'other') return structuredClone(this.#other);
    const values = this.getList(feature);
    return values.length === 1 ? values[0] : values;
  }

  /** Never an empty list: a feature that is not set has the one value `''`. */
  getList(feature: FeatureName): string[] {
    return [...(this.#values.get(currentName(feature)) ?? [''])];
  }

  getJoined(feature: FeatureName): string {
    return joinValues(this.#values.get(currentName(feature)) ?? '');
  }

  /** Whether a feature is set, or has a given value among its values. */
  has(feature: FeatureName, value?: string): boolean {
    const name = currentName(feature);
    if (value === undefined) return this.#values.has(name);
    return this.getList(feature).includes(currentValues(name, value)?.[name] ?? value);
  }

  /** The features that are set, in print order. */
  toObject(): Features {
    const entries = knownFeatures().map((name) => [name, name === 'other' ? this.get(name) : this.get(name)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== ''));
  }

  /** Such as `[pos="noun", number="plur", tagset="en::penn"]`. */
  toString(): string {
    const pairs = Object.entries(this.toObject()).map(
      ([name, value]) =>
        `${name}=${structureToString(name === 'other' ? value : joinValues(value as Value))}`,
    );
    return `[${pairs.join(', ')}]`;
  }

  /** What `parse` reads. It leaves out `tagset` and `other`. */
  format(): string {
    const names = ENUMERATED_FEATURES.filter((name) => this.#values.has(name));
    return names.map((name) => `${name}=${this.getList(name).sort().join(',')}`).join('|') || '_';
  }

  clone(): FeatureStructure {
    return new FeatureStructure(this.toObject());
  }

  isNoun(): boolean {
    return this.has('pos', 'noun');
  }

  isAdjective(): boolean {
    return this.has('pos', 'adj');
  }

  isPronoun(): boolean {
    return this.isNoun() && this.has('prontype');
  }

  isNumeral(): boolean {
    return this.has('pos', 'num') || this.has('numtype');
  }

  isVerb(): boolean {
    return this.has('pos', 'verb');
  }

  isAdverb(): boolean {
    return this.has('pos', 'adv');
  }

  isAdposition(): boolean {
    return this.has('pos', 'adp');
  }

  isConjunction(): boolean {
    return this.has('pos', 'conj');
  }

  isCoordinator(): boolean {
    return this.isConjunction() && this.has('conjtype', 'coor');
  }

  isSubordinator(): boolean {
    return this.isConjunction() && this.has('conjtype', 'sub');
  }

  isParticle(): boolean {
    return this.has('pos', 'part');
  }

  isInterjection(): boolean {
    return this.has('pos', 'int');
  }

  isPunctuation(): boolean {
    return this.has('pos', 'punc');
  }

  isForeign(): boolean {
    return this.has('foreign');
  }

  isTypo(): boolean {
    return this.has('typo');
  }
}
