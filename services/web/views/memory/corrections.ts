import { useRef, useState } from 'preact/hooks';
import { post } from '../../api/client.ts';
import type { MemoryPair, PairPiece } from '../../api/types.ts';
import { announce, reportError } from '../../hooks/toasts.ts';

/** `doubt` is its confidence when the list was loaded, so that a row stays in place when it is decided. */
export type PairRow = MemoryPair & { doubt: number };

export type Order = 'doubt' | 'reading';
export type Shape = PairPiece['shape'];

interface Step {
  /** The positions of the pairs that it made. */
  made: number[];
  old: PairRow[];
}

export interface Corrections {
  /** In reading order. */
  pairs: PairRow[];
  current: PairRow;
  canUndo: boolean;
  moveTo(position: number): void;
  /** Moves so many rows on, from wherever the actions before it end. */
  moveBy(rows: number): void;
  decide(verdict: 'accepted' | 'rejected'): void;
  /** With the pair before it (-1) or after it (1), in reading order. */
  merge(direction: -1 | 1): void;
  split(first: Shape): void;
  undo(): void;
}

export const shapeOf = ({ sentences }: MemoryPair): Shape => [sentences[0].length, sentences[1].length];

export function inOrder(pairs: PairRow[], order: Order): PairRow[] {
  return order === 'reading' ? pairs : pairs.toSorted((a, b) => a.doubt - b.doubt);
}

/** A person's work on some pairs. Each action waits for those before it, so that quick keys act on what they should. */
export function useCorrections(path: string, loaded: MemoryPair[], order: Order): Corrections {
  const [state] = useState(() => {
    const pairs = loaded.map((pair) => ({ ...pair, doubt: pair.confidence }));
    return { pairs, position: inOrder(pairs, order)[0].position, steps: [] as Step[] };
  });
  const [, redraw] = useState({});
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const inTurn = (action: () => unknown): void => {
    queue.current = queue.current
      .then(action)
      .catch(reportError)
      .then(() => redraw({}));
  };
  const indexOf = (pairs: PairRow[]): number =>
    pairs.findIndex(({ position }) => position === state.position);
  const current = (): PairRow => state.pairs[indexOf(state.pairs)];

  async function replace(old: PairRow[], pieces: PairPiece[], doubts: number[]): Promise<Step> {
    const request = { replace: old.map(({ id }) => id), with: pieces };
    const { items } = await post<{ items: MemoryPair[] }>(`${path}/corrections`, request);
    const made = items.map((pair, i) => ({ ...pair, doubt: doubts[i] ?? doubts[0] }));
    state.pairs = state.pairs.toSpliced(state.pairs.indexOf(old[0]), old.length, ...made);
    state.position = made[0].position;
    return { made: made.map(({ position }) => position), old };
  }
  async function correct(old: PairRow[], pieces: PairPiece[], done: string): Promise<void> {
    state.steps.push(await replace(old, pieces, [current().doubt]));
    announce(done);
  }
  function step(rows: number): void {
    const listed = inOrder(state.pairs, order);
    state.position = listed[Math.max(0, Math.min(indexOf(listed) + rows, listed.length - 1))].position;
  }

  return {
    pairs: state.pairs,
    current: current(),
    canUndo: state.steps.length > 0,
    moveTo: (position) =>
      inTurn(() => {
        state.position = (state.pairs.findLast((pair) => pair.position <= position) ?? current()).position;
      }),
    moveBy: (rows) => inTurn(() => step(rows)),
    decide: (verdict) =>
      inTurn(async () => {
        await correct([current()], [{ shape: shapeOf(current()), verdict }], `The pair is ${verdict}.`);
        step(1);
      }),
    merge: (direction) =>
      inTurn(async () => {
        const other = state.pairs[indexOf(state.pairs) + direction];
        if (!other) return announce('There is no pair to merge it with.');
        const [a, b] = [shapeOf(current()), shapeOf(other)];
        const old = direction > 0 ? [current(), other] : [other, current()];
        await correct(old, [{ shape: [a[0] + b[0], a[1] + b[1]] }], 'Merged two pairs.');
      }),
    split: (first) =>
      inTurn(() => {
        const whole = shapeOf(current());
        const rest: Shape = [whole[0] - first[0], whole[1] - first[1]];
        return correct([current()], [{ shape: first }, { shape: rest }], 'Split the pair.');
      }),
    undo: () =>
      inTurn(async () => {
        const last = state.steps.at(-1);
        if (!last) return announce('There is nothing to undo.');
        await replace(
          state.pairs.filter(({ position }) => last.made.includes(position)),
          last.old.map((pair) => ({
            shape: shapeOf(pair),
            verdict: pair.verdict,
            confidence: pair.confidence,
          })),
          last.old.map(({ doubt }) => doubt),
        );
        state.steps.pop();
        announce('Undone.');
      }),
  };
}
