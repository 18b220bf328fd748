import type { Verdict } from '../../api/types.ts';
import { focusList, focusOn, type KeyHelp } from '../../components/workspace.tsx';
import { quoted } from '../../direction.ts';
import { counted } from '../../format.ts';
import type { Selection } from '../../hooks/selection.ts';
import { announce } from '../../hooks/toasts.ts';
import type { Keys } from '../../keys.ts';
import { changeWithCare } from '../../saving/overwriting.ts';

export const REVIEW_HELP: KeyHelp = [
  ['↓ ↑ or J K', 'Next and previous term'],
  ['A, R', 'Accept or reject, and move on'],
  ['C', 'Clear the verdict; what you typed stays'],
  ['E, D, N', 'Edit the preferred form or translation, the definition, or the note'],
  ['U', 'Undo'],
];

export const SHOW_BY_VERDICT = [
  ['new', 'Only what is new'],
  ['known', 'In the termbase'],
  ['undecided', 'Undecided'],
  ['accepted', 'Accepted'],
  ['rejected', 'Rejected'],
] as const;

const WORDS = {
  accepted: ['Accepted', 'acceptance'],
  rejected: ['Rejected', 'rejection'],
  cleared: ['Cleared', 'clearing'],
};

interface Judging<Item> {
  items: Item[];
  selection: Selection<Item>;
  textOf(item: Item): string;
  verdictOf(item: Item): Verdict | null;
  /** `label` is such as: the acceptance of 3 terms. */
  decide(items: Item[], verdict: Verdict | null, label: string): void;
}

/** Gives the selection a verdict and moves on, by button or by the keys that the Terms and Glossary views share. */
export function judging<Item>({ items, selection, textOf, verdictOf, decide }: Judging<Item>): {
  judge(verdict: Verdict | null): void;
  keys: Keys;
} {
  const judge = (verdict: Verdict | null): void => {
    const { targets, current } = selection;
    const isAtRisk = (item: Item): boolean => ![null, verdict].includes(verdictOf(item));
    changeWithCare(targets, isAtRisk, verdict ? 'another verdict' : 'a verdict', (chosen) => {
      const what = chosen.length > 1 ? counted(chosen.length, 'term') : quoted(textOf(chosen[0]));
      const [past, noun] = WORDS[verdict ?? 'cleared'];
      decide(chosen, verdict, `the ${noun} of ${what}`);
      announce(`${past} ${what}.`);
      if (verdict !== null)
        selection.goTo(items[items.indexOf(targets[targets.length - 1]) + 1] ?? items[current]);
      selection.mark([]);
      focusList();
    });
  };
  return {
    judge,
    keys: {
      a: () => judge('accepted'),
      r: () => judge('rejected'),
      c: () => judge(null),
      e: focusOn('edit-term'),
      d: focusOn('edit-definition'),
      n: focusOn('edit-note'),
    },
  };
}
