/** What each key does, by the names that `keyOf` gives: `a`, `ctrl+z`, `/`, `escape`. */
export type Keys = Record<string, () => void>;

/** On a layout without Latin letters, such as Russian or Arabic, a key is known by its place on the keyboard. */
function nameOf({ key, code, shiftKey }: Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey'>): string {
  if (/^[a-z/?]$/i.test(key)) return key.toLowerCase();
  if (code === 'Slash') return shiftKey ? '?' : '/';
  const isPlaced = /^Key[A-Z]$/.test(code) && !/^[ -~]$/.test(key);
  return (isPlaced ? code.slice(3) : key).toLowerCase();
}

export function keyOf(event: KeyboardEvent): string {
  const name = `${event.ctrlKey || event.metaKey ? 'ctrl+' : ''}${nameOf(event)}`;
  return name === 'ctrl+z' && event.shiftKey ? 'ctrl+y' : name;
}

/** Whether the key begins a character, as a letter, a dead key or an input method's key does. */
export function isTyping({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // Windows reports AltGr as Ctrl with Alt.
  return !metaKey && (!ctrlKey || altKey) && ([...key].length === 1 || key === 'Dead' || key === 'Process');
}
