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

/** For the one component that shows them. */
export function useToasts(): { notice?: Toast; error?: Toast; dismiss(): void } {
  const [notice, setNotice] = useState<Toast>();
  const [error, setError] = useState<Toast>();
  show = (toast) => (toast.isError ? setError : setNotice)(toast);
  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), SHOW_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [notice]);
  return { notice, error, dismiss: () => setError(undefined) };
}
