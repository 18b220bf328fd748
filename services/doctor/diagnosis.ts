import { messageOf } from '../../core/errors.ts';

/** What one check found. A warning stops nothing yet. */
export interface Diagnosis {
  verdict: 'ok' | 'warning' | 'fault';
  finding: string;
  remedy?: string;
}

export const ok = (finding: string): Diagnosis => ({ verdict: 'ok', finding });
export const warning = (finding: string, remedy: string): Diagnosis => ({
  verdict: 'warning',
  finding,
  remedy,
});
/** It needs no remedy if the finding holds one, as many of our errors do. */
export const fault = (finding: string, remedy?: string): Diagnosis => ({ verdict: 'fault', finding, remedy });

/** A check that throws has found a fault. */
export async function attempt(
  check: () => Promise<Diagnosis[]> | Diagnosis[],
  remedy?: string,
): Promise<Diagnosis[]> {
  try {
    return await check();
  } catch (error) {
    return [fault(messageOf(error), remedy)];
  }
}
