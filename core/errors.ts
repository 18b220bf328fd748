/** A failure that the user can mend. It is shown as one line, never as a stack trace, and never retried. */
export class TermloomError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}

export interface InputLocation {
  file?: string;
  line?: number;
  column?: number;
}

/** Input that cannot be used. The message reads `file:line:column: reason`. */
export class InputError extends TermloomError {
  readonly reason: string;
  readonly location: InputLocation;

  constructor(reason: string, location: InputLocation = {}, options?: ErrorOptions) {
    const place = [location.file, location.line, location.column].filter((part) => part !== undefined);
    super(place.length > 0 ? `${place.join(':')}: ${reason}` : reason, options);
    this.reason = reason;
    this.location = location;
  }
}

/** A wrong flag, argument or setting: exit status 2, HTTP 400. */
export class UsageError extends TermloomError {}

/** A stored thing that does not exist: HTTP 404. */
export class NotFoundError extends TermloomError {}

/** A request that the present state forbids: HTTP 409. */
export class ConflictError extends TermloomError {}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or Postgres error, such as `ENOENT` or `23505`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Also true of an error that has crossed a process, and kept only its words. */
export function isDiskFull(error: unknown): boolean {
  return (
    /^(ENOSPC|EDQUOT|53100)$/.test(codeOf(error) ?? '') ||
    /no space left on device|disk quota exceeded/i.test(messageOf(error))
  );
}
