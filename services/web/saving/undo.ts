import { useState } from 'preact/hooks';
import { route } from '../api/client.ts';
import type { Saved } from '../api/types.ts';
import { announce } from '../hooks/toasts.ts';
import { enqueue } from './outbox.ts';
import type { Save } from './save.ts';

const STEPS_KEPT = 100;

/** One thing that a person did, which may have taken several saves. */
interface Step {
  label: string;
  saves: string[];
  /** The name of the row that it began at. */
  row?: string;
}

interface Steps {
  done: Step[];
  undone: Step[];
}

export interface Undo {
  canUndo: boolean;
  canRedo: boolean;
  /** Saves, as one step to undo. */
  perform(saves: Save[], row?: string, onSaved?: (saved: Saved) => void): void;
  /** Each returns the name of the row to go back to. */
  undo(): string | undefined;
  redo(): string | undefined;
}

/** The steps taken in one view of this tab. They outlive a reload, and never include other people's. */
export function useUndo(termbase: string, view: string): Undo {
  const key = `steps:${JSON.stringify([termbase, view])}`;
  const read = (): Steps => JSON.parse(sessionStorage.getItem(key) ?? '{"done":[],"undone":[]}');
  const [{ done, undone }, setSteps] = useState(read);
  const write = (steps: Steps): void => {
    sessionStorage.setItem(key, JSON.stringify(steps));
    setSteps(steps);
  };
  /** To redo is to undo an undoing. */
  const reverse = (from: keyof Steps, to: keyof Steps, verb: string, past: string): string | undefined => {
    const steps = read();
    const step = steps[from].pop();
    announce(step ? `${past} ${step.label}.` : `There is nothing to ${verb}.`);
    if (!step) return undefined;
    const path = route`/v1/termbases/${termbase}/changes`;
    const label = `the ${verb} of ${step.label}`;
    const saves = step.saves.toReversed().map((undoes) => enqueue({ method: 'POST', path, label, undoes }));
    steps[to].push({ ...step, saves });
    write(steps);
    return step.row;
  };
  return {
    canUndo: done.length > 0,
    canRedo: undone.length > 0,
    perform(saves, row, onSaved) {
      if (saves.length === 0) return;
      const step = { label: saves[0].label, row, saves: saves.map((save) => enqueue(save, onSaved)) };
      write({ done: [...read().done, step].slice(-STEPS_KEPT), undone: [] });
    },
    undo: () => reverse('done', 'undone', 'undo', 'Undid'),
    redo: () => reverse('undone', 'done', 'redo', 'Redid'),
  };
}
