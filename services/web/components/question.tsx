import type { JSX } from 'preact';
import { useQuestion } from '../hooks/question.ts';
import { Dialog } from './controls.tsx';

export function QuestionDialog(): JSX.Element | null {
  const question = useQuestion();
  if (!question) return null;
  return (
    <Dialog key={question.text} title={question.title} onClose={() => question.answer(undefined)}>
      <p>{question.text}</p>
      <div class="actions">
        {question.answers.map(([label, answer], index) => (
          <button
            key={label}
            type="button"
            class={index === 0 ? 'primary' : undefined}
            onClick={() => question.answer(answer)}
          >
            {label}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
