import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  API,
  type Checker,
  ModuleKind,
  type Signature,
  SymbolFlags,
  type Type,
  TypeFlags,
  type Symbol as TypeSymbol,
} from 'typescript/sync';
import type { Build } from './build.ts';
import { addField, type Direction, type Feature, type Offer, unionOf } from './offer.ts';

const PRIMITIVES: [TypeFlags, string][] = [
  [TypeFlags.Any | TypeFlags.Unknown, 'unknown'],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BooleanLike, 'boolean'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.Undefined, 'undefined'],
  [TypeFlags.Void, 'unknown'],
  [TypeFlags.TypeParameter, 'generic'],
];

const OPPOSITE = { takes: 'gives', gives: 'takes' } as const;

function isForeign(symbol: TypeSymbol | undefined): boolean {
  return symbol?.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$|\/@types\//.test(path)) ?? false;
}

/**
 * Spells out types field by field. Assignability would not do: it passes a dropped option or argument, and a
 * method's narrowed parameter. Exported classes and the platform's types go by name, all else by structure.
 */
class TypeReader {
  readonly feature: Feature = {};
  readonly #checker: Checker;
  readonly #classes: Map<TypeSymbol | undefined, string>;

  constructor(checker: Checker, classes: Map<TypeSymbol | undefined, string>) {
    this.#checker = checker;
    this.#classes = classes;
  }

  add(direction: Direction, path: string, types: readonly Type[], required = true, above: Type[] = []): void {
    const all = types
      .flatMap((type) => (type.isUnionType() ? type.getTypes() : [type]))
      .filter((type) => required || !(type.flags & TypeFlags.Undefined));
    const literals = all.filter((type) => type.isStringLiteralType() || type.isNumberLiteralType());
    const others = all.filter((type) => !literals.some((literal) => literal === type));
    addField(this.feature, direction, path, {
      ...unionOf(
        others.map((type) => this.#nameOf(type)),
        literals.map(({ value }) => value),
      ),
      required: (required && !/[\]*]$|\(\)$/.test(path)) || undefined,
    });
    const inner = others.filter((type) => !above.includes(type));
    this.#addItems(direction, path, inner, [...above, ...inner]);
    const structures = inner.filter((type) => ['object', 'function'].includes(this.#nameOf(type)));
    // A class that is not exported can only be got from the library, and handed back.
    const isOpaque = (type: Type) =>
      direction === 'takes' && (type.getSymbol()?.flags ?? 0) & SymbolFlags.Class;
    this.addMembers(
      direction,
      path,
      structures.filter((type) => !isOpaque(type)),
      [...above, ...inner],
    );
  }

  addMembers(direction: Direction, path: string, types: Type[], above: Type[] = []): void {
    const properties = types
      .flatMap((type) => type.getProperties())
      .filter((one) => !/^(__)?#|^prototype$/.test(one.name) && !isForeign(one));
    for (const name of new Set(properties.map((one) => one.name))) {
      const found = properties.filter((one) => one.name === name);
      const isAlways =
        found.length === types.length && found.every(({ flags }) => !(flags & SymbolFlags.Optional));
      const step = name.replace(/^__@(\w+)@\d+$/, '@$1');
      this.add(
        direction,
        `${path}.${step}`,
        found.map((one) => this.#typeOf(one)),
        isAlways,
        above,
      );
    }
    const indexed = types.flatMap((type) => type.getIndexInfos().map(({ valueType }) => valueType));
    if (indexed.length > 0) this.add(direction, `${path}.*`, indexed, true, above);
    const signatures = types.flatMap((type) => [
      ...type.getCallSignatures(),
      ...type.getConstructSignatures(),
    ]);
    if (signatures.length > 0) this.#addCall(direction, path, signatures, above);
  }

  /** Overloads are merged. */
  #addCall(direction: Direction, path: string, signatures: Signature[], above: Type[]): void {
    const lists = signatures.map((signature) => signature.getParameters());
    for (let i = 0; lists.some((list) => i < list.length); i++) {
      const types = lists.flatMap((list) => (list[i] ? this.#typeOf(list[i]) : []));
      const isNeeded = signatures.every(
        ({ hasRestParameter }, j) =>
          i < lists[j].length - Number(hasRestParameter) && !this.#isOptional(lists[j][i]),
      );
      this.add(OPPOSITE[direction], `${path}(${i + 1})`, types, isNeeded, above);
    }
    this.add(
      direction,
      `${path}()`,
      signatures.map((one) => one.getReturnType()),
      true,
      above,
    );
  }

  /** What arrays, maps, promises and generic classes hold. */
  #addItems(direction: Direction, path: string, types: Type[], above: Type[]): void {
    const items = new Map<string, Type[]>();
    for (const type of types) {
      const name = this.#nameOf(type);
      if (!type.isTypeReference() || /^(object|function)$|\d+Array$|^Buffer$/.test(name)) continue;
      const count = type.isTupleType()
        ? type.getTarget().elementFlags.length
        : /Map$/.test(name) && isForeign(type.getSymbol())
          ? 2
          : 1;
      const held = this.#checker.getTypeArguments(type).slice(0, count);
      for (const [i, item] of held.entries()) {
        if (item.isTypeParameter()) continue;
        const step = count > 1 ? `[${i}]` : '[]';
        items.set(step, [...(items.get(step) ?? []), item]);
      }
    }
    for (const [step, held] of items) this.add(direction, path + step, held, true, above);
  }

  #isOptional(parameter: TypeSymbol): boolean {
    const declaration = parameter.valueDeclaration?.resolve();
    return declaration !== undefined && 'questionToken' in declaration && Boolean(declaration.questionToken);
  }

  #typeOf(symbol: TypeSymbol): Type {
    return this.#checker.getTypeOfSymbol(symbol);
  }

  #nameOf(type: Type): string {
    const primitive = PRIMITIVES.find(([flags]) => type.flags & flags)?.[1];
    const symbol = type.getSymbol();
    if (primitive === 'generic' && this.#classes.has(symbol)) return this.#classes.get(symbol) as string;
    if (primitive) return primitive;
    if (type.isTupleType()) return type.getTarget().readonly ? 'ReadonlyArray' : 'Array';
    if (symbol && symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class) && isForeign(symbol))
      return symbol.name;
    return this.#classes.get(symbol) ?? (type.getCallSignatures().length > 0 ? 'function' : 'object');
  }
}

/** Every export of every entry point, as its declarations have it. */
export async function exportsOf({ root }: Build): Promise<Offer> {
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.entries<string>(manifest.exports).filter(([, file]) => file.endsWith('.js'));
  const declarationsOf = (file: string) => join(root, file.replace(/js$/, 'd.ts'));
  const api = new API({ cwd: root });
  try {
    const options = { strict: true, module: ModuleKind.NodeNext, types: ['node'] };
    const program = api.createProgram(
      entries.map(([, file]) => declarationsOf(file)),
      options,
    );
    const { checker } = program.getProject();
    const exported = [];
    for (const [entry, file] of entries) {
      const values = await import(pathToFileURL(join(root, file)).href);
      const module = checker.getSymbolOfSourceFile(declarationsOf(file)) as TypeSymbol;
      for (const one of checker.getExportsOfModule(module).toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
        const symbol = one.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one;
        exported.push({
          from: `termloom${entry.slice(1)}`,
          name: one.name,
          symbol,
          isValue: one.name in values,
        });
      }
    }
    const classes = new Map<TypeSymbol | undefined, string>();
    for (const { symbol, name, isValue } of exported)
      if (isValue && symbol.flags & SymbolFlags.Class && !classes.has(symbol)) classes.set(symbol, name);
    const offer: Offer = {};
    for (const { from, name, symbol, isValue } of exported) {
      const reader = new TypeReader(checker, classes);
      if (classes.has(symbol)) {
        reader.addMembers('gives', 'class', [checker.getTypeOfSymbol(symbol)]);
        reader.addMembers('gives', 'this', [checker.getDeclaredTypeOfSymbol(symbol)]);
      } else if (isValue) reader.add('gives', 'it', [checker.getTypeOfSymbol(symbol)]);
      else reader.add('gives', 'type', [checker.getDeclaredTypeOfSymbol(symbol)]);
      offer[`${name} from ${from}`] = reader.feature;
    }
    return offer;
  } finally {
    api.close();
  }
}
