/** Unsigned 32-bit numbers that are added at the end, outside the heap. */
export class NumberList {
  length = 0;
  #numbers: Uint32Array;

  constructor(room = 256) {
    this.#numbers = new Uint32Array(Math.max(1, room));
  }

  push(number: number): void {
    if (this.length === this.#numbers.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.#numbers);
      this.#numbers = grown;
    }
    this.#numbers[this.length++] = number;
  }

  at(index: number): number {
    return this.#numbers[index];
  }

  set(index: number, number: number): void {
    this.#numbers[index] = number;
  }

  /** A view, which holds until the next `push`. */
  values(): Uint32Array {
    return this.#numbers.subarray(0, this.length);
  }
}
