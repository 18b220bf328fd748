import type { JSX } from 'preact';
import { useToasts } from '../hooks/toasts.ts';

/** Says what just happened, to the eye and to screen readers. An error stays until it is dismissed. */
export function Toasts(): JSX.Element {
  const { notice, error, dismiss } = useToasts();
  return (
    <div class="toasts">
      <div role="status">{notice && <p class="toast">{notice.text}</p>}</div>
      <div role="alert">
        {error && (
          <p class="toast toast-error">
            {error.text}
            <button type="button" onClick={dismiss}>
              Dismiss
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
