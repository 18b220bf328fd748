const CLUTTER =
  /^(\.(?!\.?$).*|__MACOSX|~\$.*|~.*\.tmp|.*~|(eh)?Thumbs\.db|System Volume Information|desktop\.ini|\$RECYCLE\.BIN|Icon\r)$/is;

/** What systems and editors leave among users' files: hidden files, resource forks, locks and backups. */
export function isClutter(path: string): boolean {
  return path.split('/').some((part) => CLUTTER.test(part));
}
