import { counted, number } from '../format.ts';
import { ask } from '../hooks/question.ts';

/**
 * Changes rows, and first asks if some of several hold what the change would replace.
 * `has` completes "3 of the 20 selected rows have …".
 */
export function changeWithCare<Item>(
  items: Item[],
  isAtRisk: (item: Item) => boolean,
  has: string,
  change: (items: Item[]) => void,
): void {
  const safe = items.filter((item) => !isAtRisk(item));
  const atRisk = items.length - safe.length;
  if (items.length === 0) return;
  if (items.length === 1 || atRisk === 0) {
    change(items);
    return;
  }
  const spare: [string, Item[]] = [
    safe.length > 0 ? `Change only the other ${number(safe.length)}` : 'Leave them',
    safe,
  ];
  ask({
    title: 'Replace earlier work?',
    text: `Of the ${counted(items.length, 'row')} selected, ${counted(atRisk, 'has', 'have')} ${has}.`,
    answers: [spare, [`Change all ${number(items.length)}`, items]],
  }).then((chosen) => chosen?.length && change(chosen));
}
