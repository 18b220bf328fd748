/** What a worker asks of a sandbox. The settings come with the task, so a sandbox can start before they are known. */
export interface TaskRequest {
  taskId: number;
  databaseUrl: string;
  shardTokens: number;
}

/** A sandbox may name the item that it is about to work on, or the error that ends it. Else it tells how the task ended. */
export type SandboxMessage =
  { kind: 'suspect'; item: number } | { kind: 'dying'; cause: string } | TaskOutcome;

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
