/** Four sentence pairs are worked on at once, each in its own lane of every vector. */
export const LANES = 4;

export type Integers = StaticArray<i32>;
export type Floats = StaticArray<f32>;
export type Doubles = StaticArray<f64>;
export type Vectors = StaticArray<v128>;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function laneOf(vectors: Vectors, index: i32, lane: i32): f32 {
  return changetype<Floats>(vectors)[index * LANES + lane];
}

export function setLane(vectors: Vectors, index: i32, lane: i32, value: f32): void {
  changetype<Floats>(vectors)[index * LANES + lane] = value;
}

export function clear(vectors: Vectors, from: i32, to: i32): void {
  for (let i = from; i < to; i++) vectors[i] = all(0);
}
