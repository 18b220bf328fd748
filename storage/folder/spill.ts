import { Folder } from './folder.ts';
import { createTemporaryFolder, removeTemporaryFolder } from './temporary.ts';

/** Lists of whole numbers, each under a key. Beyond `mostHeld` they move to temporary files, until it is closed. */
export class Spill {
  readonly #mostHeld: number;
  readonly #held = new Map<number, number[]>();
  #heldCount = 0;
  #path: string | undefined;

  constructor(mostHeld: number) {
    this.#mostHeld = mostHeld;
  }

  add(key: number, numbers: ArrayLike<number>): void {
    const list = this.#held.get(key) ?? [];
    if (list.length === 0) this.#held.set(key, list);
    for (let i = 0; i < numbers.length; i++) list.push(numbers[i]);
    this.#heldCount += numbers.length;
    if (this.#heldCount > this.#mostHeld) this.#writeOut();
  }

  /** All that was added under the key, in order. */
  get(key: number): Uint32Array {
    const written = this.#path ? new Folder(this.#path).slice([key], 0) : new Uint8Array();
    const held = this.#held.get(key) ?? [];
    const numbers = new Uint32Array(written.length / Uint32Array.BYTES_PER_ELEMENT + held.length);
    new Uint8Array(numbers.buffer).set(written);
    numbers.set(held, numbers.length - held.length);
    return numbers;
  }

  close(): void {
    if (this.#path) removeTemporaryFolder(this.#path);
    this.#path = undefined;
    this.#held.clear();
  }

  #writeOut(): void {
    this.#path ??= createTemporaryFolder();
    const folder = new Folder(this.#path);
    for (const [key, list] of this.#held) folder.append([key], new Uint8Array(Uint32Array.from(list).buffer));
    this.#held.clear();
    this.#heldCount = 0;
  }
}
