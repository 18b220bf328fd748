/** A process that gets no further task in this time lets go of the value. */
const IDLE_MILLISECONDS = 10_000;

/** What all tasks of a stage read, which a process keeps from one to the next. An id must stand for one value only. */
export class Kept<Value> {
  #held: { id: string; value: Value; timer: NodeJS.Timeout } | undefined;

  /** `load` is called if it holds nothing under the id. Tasks must not change the value in any way that shows. */
  async with<Result>(
    id: string,
    load: () => Promise<Value>,
    use: (value: Value) => Promise<Result>,
  ): Promise<Result> {
    const kept = this.#held?.id === id ? this.#held.value : undefined;
    this.forget();
    const value = kept ?? (await load());
    const result = await use(value);
    this.forget();
    this.#held = { id, value, timer: setTimeout(() => this.forget(), IDLE_MILLISECONDS).unref() };
    return result;
  }

  forget(): void {
    clearTimeout(this.#held?.timer);
    this.#held = undefined;
  }
}
