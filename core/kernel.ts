/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

interface MemoryExports {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
}

type NumbersType<View> = new (buffer: ArrayBuffer, address: number, length: number) => View;

const PAGE_BYTES = 65_536;
const VECTOR_BYTES = 16;

/**
 * A running module of kernels/. It allocates nothing itself: its caller lays out the arrays, and passes their
 * addresses. Its memory never shrinks, so keep one for the thread, and work within `scoped`.
 */
export class Kernel<Functions> {
  readonly functions: Functions;
  readonly #memory: MemoryExports['memory'];
  #free: number;

  constructor(base64: string) {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(base64, 'base64')));
    this.functions = exports as Functions;
    this.#memory = (exports as MemoryExports).memory;
    // The module's own constants lie in the pages that it starts with.
    this.#free = this.#memory.buffer.byteLength;
  }

  /** The address of so many bytes, which may hold anything. It may grow the memory, which empties every view. */
  reserve(bytes: number): number {
    const address = this.#free;
    this.#free += Math.ceil(bytes / VECTOR_BYTES) * VECTOR_BYTES;
    const lacking = this.#free - this.#memory.buffer.byteLength;
    if (lacking > 0) this.#memory.grow(Math.ceil(lacking / PAGE_BYTES));
    return address;
  }

  /** The same, filled with zeros. */
  zeros(bytes: number): number {
    const address = this.reserve(bytes);
    this.view(Uint8Array, address, bytes).fill(0);
    return address;
  }

  /** The address of a copy. */
  copyIn({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const address = this.reserve(byteLength);
    this.view(Uint8Array, address, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
    return address;
  }

  /** Valid until more is reserved. */
  view<View>(type: NumbersType<View>, address: number, length: number): View {
    return new type(this.#memory.buffer, address, length);
  }

  /** Frees all that `work` reserves. */
  scoped<Result>(work: () => Result): Result {
    const free = this.#free;
    try {
      return work();
    } finally {
      this.#free = free;
    }
  }
}
