import { createRequire } from 'node:module';
import { LIMITS } from '../limits.ts';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const INTERNAL_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const MAXIMUM_NESTING = 16;

function decodeHtmlReference(reference: string): string {
  return createRequire(import.meta.url)('entities/decode').decodeHTMLStrict(reference);
}

/** The entities of one XML file: its own internal ones, then HTML's. External ones are never loaded. */
export class Entities {
  readonly #declared = new Map<string, string>();
  readonly #onUnknown: (reference: string) => void;
  readonly #onLimit: () => never;
  #spent = 0;

  constructor(onUnknown: (reference: string) => void, onLimit: () => never) {
    this.#onUnknown = onUnknown;
    this.#onLimit = onLimit;
  }

  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(INTERNAL_DECLARATION)) {
      this.#declared.set(name, double ?? single);
    }
  }

  /** What `&name;` stands for. An unknown one stays as written. */
  expand(name: string, depth = 0): string {
    const predefined = PREDEFINED.get(name);
    if (predefined) return predefined;
    const declared = this.#declared.get(name);
    if (declared === undefined) {
      const reference = `&${name};`;
      const text = decodeHtmlReference(reference);
      if (text === reference) this.#onUnknown(reference);
      return text;
    }
    this.#spent += declared.length + 1;
    if (this.#spent > LIMITS.entityCharacters || depth > MAXIMUM_NESTING) this.#onLimit();
    return declared.replace(/&(#?[\w.-]+);/g, (_, inner) => this.expand(inner, depth + 1));
  }
}
