import { useLayoutEffect, useReducer } from 'preact/hooks';

/** Tells whoever listens that some state outside the components has changed. */
export class Signal {
  readonly #listeners = new Set<() => void>();

  listen(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}

export function useSignal(signal: Signal): void {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => signal.listen(redraw), [signal]);
}
