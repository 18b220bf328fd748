import { Folder } from './folder.ts';
import { createTemporaryFolder, removeTemporaryFolder } from './temporary.ts';

/** Lists, each under a key. Beyond `mostHeld` items in all they move to temporary files, until it is closed. */
abstract class Spill<Item> {
  readonly #mostHeld: number;
  readonly #held = new Map<number, Item[]>();
  #heldCount = 0;
  #path: string | undefined;

  constructor(mostHeld: number) {
    this.#mostHeld = mostHeld;
  }

  add(key: number, items: ArrayLike<Item>): void {
    const list = this.#held.get(key) ?? [];
    if (list.length === 0) this.#held.set(key, list);
    for (let i = 0; i < items.length; i++) list.push(items[i]);
    this.#heldCount += items.length;
    if (this.#heldCount > this.#mostHeld) this.#writeOut();
  }

  close(): void {
    if (this.#path) removeTemporaryFolder(this.#path);
    this.#path = undefined;
    this.#held.clear();
  }

  protected abstract encode(items: Item[]): Uint8Array;

  protected under(key: number): { written: Buffer; held: Item[] } {
    const written = this.#path ? new Folder(this.#path).slice([key], 0) : Buffer.alloc(0);
    return { written, held: this.#held.get(key) ?? [] };
  }

  #writeOut(): void {
    this.#path ??= createTemporaryFolder();
    const folder = new Folder(this.#path);
    for (const [key, list] of this.#held) folder.append([key], this.encode(list));
    this.#held.clear();
    this.#heldCount = 0;
  }
}

/** For whole numbers. */
export class NumberSpill extends Spill<number> {
  /** All that was added under the key, in order. */
  get(key: number): Uint32Array {
    const { written, held } = this.under(key);
    const numbers = new Uint32Array(written.length / Uint32Array.BYTES_PER_ELEMENT + held.length);
    new Uint8Array(numbers.buffer).set(written);
    numbers.set(held, numbers.length - held.length);
    return numbers;
  }

  protected encode(numbers: number[]): Uint8Array {
    return new Uint8Array(Uint32Array.from(numbers).buffer);
  }
}

/** For what JSON can hold. */
export class JsonSpill<Item> extends Spill<Item> {
  /** All that was added under the key, in order. */
  get(key: number): Item[] {
    const { written, held } = this.under(key);
    const lines = written.toString().split('\n').slice(0, -1);
    return [...lines.flatMap((line): Item[] => JSON.parse(line)), ...held];
  }

  protected encode(items: Item[]): Uint8Array {
    return Buffer.from(`${JSON.stringify(items)}\n`);
  }
}
