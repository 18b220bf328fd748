/** How systems differ in their names for files. Each function takes the system, so that all can be tested on any. */
type System = NodeJS.Platform;

const FORBIDDEN_CHARACTERS = /[<>:"|?*\\\p{Cc}]/gu;
/** These are devices in every folder, and with any ending. */
const DEVICE = /^(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³])(?= *(\.|$))/i;
const DROPPED_ENDING = /[. ]$/;
/** `\\?\C:\a` and `\\.\pipe\a` go to Windows as they are written. */
const VERBATIM = /^\\\\[?.]\\/;

/** The variable that says where temporary files go. */
export const TEMPORARY_VARIABLE = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';

/**
 * The spelling of a path that results hold, which is the same on every system and opens the same file. Windows also
 * takes `/`, and macOS, whose programs often store `é` as two characters, also takes it as one.
 */
export function portablePath(path: string, system: System = process.platform): string {
  if (system === 'darwin') return path.normalize('NFC');
  return system === 'win32' && !VERBATIM.test(path) ? path.replaceAll('\\', '/') : path;
}

/** The same for names that the system's usual disks do not tell apart. */
export function foldedName(name: string, system: System = process.platform): string {
  return system === 'win32' || system === 'darwin' ? portablePath(name, system).toLowerCase() : name;
}

/** Why the system would refuse to make a file at `path`, or would make one that other programs cannot open. */
export function faultOfPath(path: string, system: System = process.platform): string | undefined {
  if (system !== 'win32' || VERBATIM.test(path)) return undefined;
  const names = path.replace(/^[a-z]:/i, '').split(/[/\\]/);
  for (const name of names.filter((one) => one !== '.' && one !== '..')) {
    const [character] = name.match(FORBIDDEN_CHARACTERS) ?? [];
    if (character) return `Windows allows no ${JSON.stringify(character)} in a name`;
    if (DEVICE.test(name)) return `Windows keeps the name "${name}" for a device`;
    if (DROPPED_ENDING.test(name)) return 'Windows allows no name that ends in a dot or a space';
  }
  return undefined;
}

/** For a file that we name after something else. What the system forbids is escaped, so that names stay apart. */
export function allowedName(name: string, system: System = process.platform): string {
  if (system !== 'win32') return name;
  const escaped = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return name.replace(FORBIDDEN_CHARACTERS, escaped).replace(DEVICE, '$1_').replace(DROPPED_ENDING, escaped);
}
