/** The first `count` items, from which to judge the rest, and then all the items again. */
export async function preview<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  count: number,
): Promise<{ first: Item[]; all: AsyncIterable<Item> }> {
  const rest = (async function* () {
    yield* items;
  })();
  const first: Item[] = [];
  while (first.length < count) {
    const next = await rest.next();
    if (next.done) break;
    first.push(next.value);
  }
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* first;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { first, all: all() };
}
