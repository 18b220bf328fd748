import { TermloomError } from '../core/errors.ts';

/** The storage failed, as on a full disk. Whichever document was being read is not to blame. */
export class StorageError extends TermloomError {}
