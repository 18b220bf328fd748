import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

const SHOW_MILLISECONDS = 4000;

interface Toast {
  text: string;
  isError: boolean;
}

let show: (toast: Toast) => void = () => {};

export function announce(text: string): void {
  show({ text, isError: false });
}

export function reportError(error: unknown): undefined {
  show({ text: error instanceof Error ? error.message : String(error), isError: true });
}

/** Says what just happened, to the eye and to screen readers. An error stays until it is dismissed. */
export function Toasts(): JSX.Element {
  const [notice, setNotice] = useState<Toast>();
  const [error, setError] = useState<Toast>();
  show = (toast) => (toast.isError ? setError : setNotice)(toast);
  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), SHOW_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div class="toasts">
      <div role="status">{notice && <p class="toast">{notice.text}</p>}</div>
      <div role="alert">
        {error && (
          <p class="toast toast-error">
            {error.text}
            <button type="button" onClick={() => setError(undefined)}>
              Dismiss
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
