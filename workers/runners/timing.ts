/** Stops waiting after `seconds`. The work itself goes on, and its outcome is dropped. */
export async function withDeadline<Result>(
  seconds: number,
  what: string,
  work: Promise<Result>,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const error = Object.assign(new Error(`${what} took over ${seconds} s`), { code: 'ETIMEDOUT' });
    timer = setTimeout(reject, seconds * 1000, error);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Runs `step` now and `seconds` after each run ends. The function returned stops it, and waits for a run in hand. */
export function repeat(
  seconds: number,
  step: () => Promise<void>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;
  const run = async (): Promise<void> => {
    await step().catch(onError);
    if (stopped) return;
    timer = setTimeout(() => {
      running = run();
    }, seconds * 1000);
  };
  let running = run();
  return () => {
    stopped = true;
    clearTimeout(timer);
    return running;
  };
}
