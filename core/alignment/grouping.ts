/** The positions that hold value `v` are `members[starts[v]]` up to `members[starts[v + 1]]`, in order. */
export interface Groups {
  starts: Uint32Array;
  members: Uint32Array;
}

/** An inverted index, by counting sort, of values below `limit`. */
export function groupPositions(values: Uint32Array, limit: number): Groups {
  const starts = new Uint32Array(limit + 1);
  for (let i = 0; i < values.length; i++) starts[values[i] + 1]++;
  for (let value = 0; value < limit; value++) starts[value + 1] += starts[value];
  const next = starts.slice();
  const members = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) members[next[values[i]]++] = i;
  return { starts, members };
}

/** A stable sort of numbers by their keys, which are below `limit`. */
export function sortedBy(numbers: Uint32Array, keys: Uint32Array, limit: number): Uint32Array {
  const { members } = groupPositions(
    numbers.map((number) => keys[number]),
    limit,
  );
  return members.map((position) => numbers[position]);
}
