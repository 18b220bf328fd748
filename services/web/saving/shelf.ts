import { Signal } from '../hooks/signal.ts';

/** Values that outlive a reload, shared by all tabs. Where the browser refuses to store one, it is kept in memory. */
export class Shelf<Value> extends Signal {
  readonly #prefix: string;
  readonly #values = new Map<string, Value>();
  readonly #unstored = new Set<string>();

  constructor(name: string) {
    super();
    this.#prefix = `${name}:`;
    this.reread();
    addEventListener('storage', ({ key }) => {
      if (key !== null && !key.startsWith(this.#prefix)) return;
      this.reread();
      this.emit();
    });
  }

  get isAllStored(): boolean {
    return this.#unstored.size === 0;
  }

  /** Takes in what other tabs have changed. */
  reread(): void {
    for (const key of this.#values.keys()) if (!this.#unstored.has(key)) this.#values.delete(key);
    for (const name of Object.keys(localStorage).filter((each) => each.startsWith(this.#prefix))) {
      const [key, json] = [name.slice(this.#prefix.length), localStorage.getItem(name)];
      if (json !== null && !this.#unstored.has(key)) this.#values.set(key, JSON.parse(json));
    }
  }

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  /** In the order of their keys. */
  entries(): [string, Value][] {
    return [...this.#values].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  set(key: string, value: Value): void {
    this.#values.set(key, value);
    try {
      localStorage.setItem(this.#prefix + key, JSON.stringify(value));
      this.#unstored.delete(key);
    } catch {
      this.#unstored.add(key);
    }
    this.emit();
  }

  delete(key: string): void {
    this.#values.delete(key);
    this.#unstored.delete(key);
    localStorage.removeItem(this.#prefix + key);
    this.emit();
  }
}
