import binary from '#kernels/tagger';
import { Kernel } from '../../kernel.ts';
import type { InflectionModel, PackedWeights, TaggerModel } from '../model.ts';
import { bundleTable } from './bundles.ts';
import { type FormDescription, OWN_SLOT, WINDOW } from './features.ts';

/** See kernels/tagger, which also has the layout of each record. */
interface Functions {
  weightBytes(sizes: number, count: number, width: number): number;
  layOutWeights(table: number, ...arraysCountAndWidth: number[]): void;
  sumWeights(table: number, features: number, count: number, sums: number): void;
  chooseLabels(model: number, first: number, length: number, style: number, trellis: number): void;
  chooseBundles(model: number, first: number, length: number, trellis: number): void;
}

/** In units of the strongest transition. */
const DECISIVE_LEAD = 1.25;
const FORM_HEADER_BYTES = 16;
const FORMS_PER_BLOCK = 4096;
/** A token is its form's address, its label and its bundle. */
const TOKEN_FIELDS = 3;
const PADDING = 2;
/** Five states of 16 bytes. */
const TRELLIS_BYTES_PER_TOKEN = 80;

/**
 * Finds the best labels for a sentence, and then the case, number and gender of its nouns and their modifiers, so
 * that they agree. It knows forms by number, and keeps the summed weights of each. Form 0 must be `BOUNDARY`.
 */
export class Decoder {
  readonly #kernel = new Kernel<Functions>(binary);
  /** All of the kernel's memory. */
  #memory = new Int32Array(0);
  readonly #labelWidth: number;
  readonly #labelWeights: number;
  readonly #labelModel: number;
  readonly #bundles: { weights: number; model: number; width: number } | undefined;
  readonly #formBytes: number;
  readonly #blocks: number[] = [];
  /** Room for a sentence of `#longest` tokens, or for the features of a form. */
  #scratch = 0;
  #trellis = 0;
  #longest = 0;

  constructor(model: TaggerModel) {
    const { labels, weights, transitions, inflection } = model;
    this.#labelWidth = inWholeVectors(labels.length);
    this.#labelWeights = this.#layOut(weights, this.#labelWidth);
    // A label that trails by more than the strongest transition hardly ever wins.
    const slack = transitions.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
    this.#labelModel = this.#record([
      this.#labelWeights,
      labels.length,
      this.#kernel.copyIn(transitions),
      slack,
      Math.max(1, Math.ceil(DECISIVE_LEAD * slack)),
    ]);
    this.#bundles = inflection && this.#bundleModel(model, inflection);
    this.#formBytes =
      FORM_HEADER_BYTES + 2 * (WINDOW.length * this.#labelWidth + (this.#bundles?.width ?? 0));
  }

  /** Forms come in the order of their numbers, which may start again from 0. */
  learn(form: number, { traits, features }: FormDescription, certainLabel: number): void {
    if (form === FORMS_PER_BLOCK * this.#blocks.length)
      this.#blocks.push(this.#reserve(FORMS_PER_BLOCK * this.#formBytes));
    const address = this.#addressOf(form);
    const header = address >>> 2;
    this.#memory[header] = traits.word;
    this.#memory[header + 1] = traits.group;
    this.#memory[header + 2] = traits.ending;
    this.#memory[header + 3] = traits.casing | (certainLabel << 16);
    let sums = address + FORM_HEADER_BYTES;
    for (const ofSlot of features) {
      this.#sum(this.#labelWeights, ofSlot, sums);
      sums += 2 * this.#labelWidth;
    }
    if (this.#bundles) this.#sum(this.#bundles.weights, features[OWN_SLOT], sums);
  }

  /** Decodes the sentence of the forms `from` up to `to`. `labelAt` and `bundleAt` then give the result. */
  decode(forms: readonly number[], from: number, to: number, style: number): void {
    const length = to - from;
    this.#makeRoom(length);
    const memory = this.#memory;
    for (let i = -PADDING; i < length + PADDING; i++) {
      const token = this.#tokenAt(i);
      memory[token] = this.#addressOf(i < 0 || i >= length ? 0 : forms[from + i]);
      memory[token + 1] = -1;
      memory[token + 2] = -1;
    }
    const { functions } = this.#kernel;
    const first = 4 * this.#tokenAt(0);
    functions.chooseLabels(this.#labelModel, first, length, style, this.#trellis);
    if (this.#bundles) functions.chooseBundles(this.#bundles.model, first, length, this.#trellis);
  }

  labelAt(token: number): number {
    return this.#memory[this.#tokenAt(token) + 1];
  }

  /** -1 for a word that does not inflect. */
  bundleAt(token: number): number {
    return this.#memory[this.#tokenAt(token) + 2];
  }

  #tokenAt(token: number): number {
    return (this.#scratch >>> 2) + TOKEN_FIELDS * (PADDING + token);
  }

  #addressOf(form: number): number {
    return this.#blocks[(form / FORMS_PER_BLOCK) | 0] + (form % FORMS_PER_BLOCK) * this.#formBytes;
  }

  #sum(table: number, features: readonly number[], sums: number): void {
    this.#makeRoom(features.length);
    const memory = this.#memory;
    const first = this.#scratch >>> 2;
    for (let i = 0; i < features.length; i++) memory[first + i] = features[i];
    this.#kernel.functions.sumWeights(table, this.#scratch, features.length, sums);
  }

  #makeRoom(length: number): void {
    if (length < this.#longest) return;
    this.#longest = Math.max(1024, 2 * length);
    this.#scratch = this.#reserve(4 * TOKEN_FIELDS * (this.#longest + 2 * PADDING));
    this.#trellis = this.#reserve(TRELLIS_BYTES_PER_TOKEN * (this.#longest + 1));
  }

  #reserve(bytes: number): number {
    const address = this.#kernel.reserve(bytes);
    this.#memory = this.#kernel.view(Int32Array, 0, (address + bytes) >>> 2);
    return address;
  }

  #record(numbers: number[]): number {
    return this.#kernel.copyIn(Int32Array.from(numbers));
  }

  #layOut({ keys, sizes, labels, values }: PackedWeights, width: number): number {
    const kernel = this.#kernel;
    const { functions } = kernel;
    const table = kernel.zeros(
      kernel.scoped(() => functions.weightBytes(kernel.copyIn(sizes), keys.length, width)),
    );
    kernel.scoped(() => {
      const arrays = [keys, sizes, labels, values].map((array) => kernel.copyIn(array));
      functions.layOutWeights(table, ...arrays, keys.length, width);
    });
    return table;
  }

  #bundleModel({ labels }: TaggerModel, inflection: InflectionModel) {
    const table = bundleTable(labels, inflection.bundles);
    const width = inWholeVectors(table.width);
    const weights = this.#layOut(inflection.weights, width);
    const choices: number[] = [];
    const firstChoices = [0];
    for (const bundles of table.byLabel) {
      for (const bundle of bundles)
        choices.push(bundle, table.columns[bundle].length, ...table.columns[bundle]);
      firstChoices.push(choices.length);
    }
    const tables = [table.parts, firstChoices, choices, table.values.flat()].map((each) =>
      this.#record(each),
    );
    return { weights, width, model: this.#record([weights, this.#labelWidth, ...tables]) };
  }
}

/** A vector holds eight scores. */
function inWholeVectors(columns: number): number {
  return 8 * Math.ceil(columns / 8);
}
