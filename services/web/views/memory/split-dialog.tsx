import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Memory, MemoryPair } from '../../api/types.ts';
import { Dialog, Field } from '../../components/controls.tsx';
import { languageName } from '../../format.ts';
import { type Shape, shapeOf } from './corrections.ts';
import { SideBySide } from './side-by-side.tsx';

interface SplitProps {
  memory: Memory;
  pair: MemoryPair;
  onSplit(first: Shape): void;
  onClose(): void;
}

export function SplitDialog({ memory, pair, onSplit, onClose }: SplitProps): JSX.Element {
  const whole = shapeOf(pair);
  // Two lone sentences can only be parted from each other.
  const [first, setFirst] = useState<Shape>(
    whole[0] + whole[1] === 2 && whole[0] === 1 ? [1, 0] : [Math.min(1, whole[0]), Math.min(1, whole[1])],
  );
  const taken = first[0] + first[1];
  const submit = (event: Event): void => {
    event.preventDefault();
    onSplit(first);
    onClose();
  };
  const choose = (side: number, count: number): void => {
    if (count >= 0 && count <= whole[side]) setFirst(side === 0 ? [count, first[1]] : [first[0], count]);
  };
  return (
    <Dialog title="Split the pair" isWide onClose={onClose}>
      <form class="split" onSubmit={submit}>
        <div class="side-by-side">
          {[memory.source, memory.target].map((language, side) => (
            <Field key={side} label={`${languageName(language)} sentences in the first pair`}>
              <input
                type="number"
                min={0}
                max={whole[side]}
                value={first[side]}
                onInput={(event) => choose(side, event.currentTarget.valueAsNumber)}
              />
            </Field>
          ))}
        </div>
        <SideBySide
          memory={memory}
          class="chosen"
          sentences={pair.sentences.map((all, side) => all.slice(0, first[side]))}
        />
        <SideBySide
          memory={memory}
          class="chosen"
          sentences={pair.sentences.map((all, side) => all.slice(first[side]))}
        />
        <button type="submit" class="primary" disabled={taken === 0 || taken === whole[0] + whole[1]}>
          Split
        </button>
      </form>
    </Dialog>
  );
}
