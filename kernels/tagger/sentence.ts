/** What is known of a form. Its summed weights follow: a row for each place in the window, then one for inflection. */
@unmanaged
export class Form {
  word: i32;
  group: i32;
  ending: i32;
  casing: i16;
  /** The only label that it ever has, or -1. */
  certainLabel: i16;

  /** The address of a row, where those of the window have `width` columns. */
  sums(row: i32, width: i32): usize {
    return changetype<usize>(this) + offsetof<Form>() + 2 * row * width;
  }
}

/** A sentence is an array of these, with two boundaries beyond each end. Their label is -1. */
@unmanaged
export class Token {
  form: Form;
  label: i32;
  bundle: i32;

  /** The token so many places further on. */
  at(distance: i32): Token {
    return changetype<Token>(changetype<usize>(this) + distance * <i32>offsetof<Token>());
  }
}

/** The best way found to give a word one label or bundle. A word's states lie together, the best first. */
@unmanaged
export class State {
  total: i64;
  choice: i32;
  origin: State | null;

  at(distance: i32): State {
    return changetype<State>(changetype<usize>(this) + distance * <i32>offsetof<State>());
  }
}

/** Puts a state in its place among the `kept` so far, of which at most `beam` stay. Returns how many there are. */
export function keep(
  states: State,
  kept: i32,
  beam: i32,
  choice: i32,
  total: i64,
  origin: State | null,
): i32 {
  if (kept === beam && total <= states.at(beam - 1).total) return kept;
  let place = min(kept, beam - 1);
  for (; place > 0 && states.at(place - 1).total < total; place--)
    v128.store(changetype<usize>(states.at(place)), v128.load(changetype<usize>(states.at(place - 1))));
  const state = states.at(place);
  state.total = total;
  state.choice = choice;
  state.origin = origin;
  return min(kept + 1, beam);
}
