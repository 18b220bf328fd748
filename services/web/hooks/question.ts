import { Signal, useSignal } from './signal.ts';

export interface Question<Answer> {
  title: string;
  text: string;
  /** The safest first. */
  answers: [label: string, answer: Answer][];
}

type OpenQuestion = Question<unknown> & { answer(value: unknown): void };

let open: OpenQuestion | undefined;
const changed = new Signal();

/** Puts a question in a dialog. The answer is undefined if the person closes it. */
export function ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const answer = (value: unknown): void => {
      open = undefined;
      changed.emit();
      resolve(value as Answer);
    };
    open = { ...question, answer };
    changed.emit();
  });
}

/** For the one component that shows it. */
export function useQuestion(): OpenQuestion | undefined {
  useSignal(changed);
  return open;
}
