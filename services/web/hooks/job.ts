import { useEffect, useState } from 'preact/hooks';
import { isActive, route } from '../api/client.ts';
import type { Job } from '../api/types.ts';

const RECONNECT_MILLISECONDS = 3000;

/** A job as it runs. `onEnd` hears of its end once. */
export function useJob<Result>(
  id: string | undefined,
  onEnd?: (job: Job<Result>) => void,
): Job<Result> | undefined {
  const [job, setJob] = useState<Job<Result>>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (id === undefined) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const events = new EventSource(route`/v1/jobs/${id}/events`);
    events.onmessage = ({ data }) => {
      const latest: Job<Result> = JSON.parse(data);
      setJob(latest);
      if (isActive(latest)) return;
      events.close();
      onEnd?.(latest);
    };
    // The browser connects again by itself, unless the server answered with an error.
    events.onerror = () => {
      if (events.readyState === EventSource.CLOSED)
        timer = setTimeout(setAttempt, RECONNECT_MILLISECONDS, attempt + 1);
    };
    return () => {
      events.close();
      clearTimeout(timer);
    };
  }, [id, attempt]);
  return job?.id === id ? job : undefined;
}
