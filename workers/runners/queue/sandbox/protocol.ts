/** What a worker tells its sandboxes, in this environment variable. */
export const SANDBOX_VARIABLE = 'TERMLOOM_SANDBOX';

export interface SandboxSettings {
  databaseUrl: string;
  shardTokens: number;
}

/** A sandbox never throws: when no outcome comes back, the process died. */
export type TaskOutcome =
  | { kind: 'done'; seconds: number; tokens: number }
  /** Another worker finished it first, or its job has ended. */
  | { kind: 'unwanted' }
  /** The input is at fault, so a repeat would fail too. */
  | { kind: 'refused'; message: string }
  /** The database was away or busy. */
  | { kind: 'interrupted'; message: string }
  | { kind: 'failed'; message: string; stack?: string }
  | { kind: 'crashed'; message: string; suspect?: number };
