/**
 * One line of an FS header. The kinds are P positional, O obligatory, L listed values, N tree order, W sentence
 * order, V the word shown, H hiding and K key.
 */
export interface FsDeclaration {
  kind: string;
  /** A hint for display: `A`, `1` to `3`, or empty. */
  modifier: string;
  name: string;
  /** What an attribute of kind L may hold. */
  values: string[];
}

/** The attributes that the nodes of an FS file have. */
export class FsHeader {
  readonly declarations: readonly FsDeclaration[];
  /** Their names, each where it was first declared. */
  readonly attributes: readonly string[];
  readonly #namesByKind = new Map<string, Set<string>>();

  constructor(declarations: readonly FsDeclaration[] = []) {
    this.declarations = declarations;
    this.attributes = [...new Set(declarations.map(({ name }) => name))];
    for (const { kind, name } of declarations) {
      this.#namesByKind.set(kind, (this.#namesByKind.get(kind) ?? new Set<string>()).add(name));
    }
  }

  is(name: string, kind: string): boolean {
    return this.#namesByKind.get(kind)?.has(name) ?? false;
  }

  /** The attribute of a kind that a file has one of. */
  special(kind: 'N' | 'W' | 'V' | 'H'): string | undefined {
    return this.#namesByKind.get(kind)?.values().next().value;
  }
}
