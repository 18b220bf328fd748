const CLUTTER =
  /^(\.(?!\.?$).*|__MACOSX|~\$.*|~.*\.tmp|.*~|Thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|Icon\r)$/is;

/** What systems and editors leave among users' files: hidden files, resource forks, locks and backups. */
export function isClutter(path: string): boolean {
  return path.split('/').some((part) => CLUTTER.test(part));
}
