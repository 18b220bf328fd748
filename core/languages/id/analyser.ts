const CLITIC = /(?<=.{3})(?:nya|ku|mu)$/;

/** "Pengguna" (user) and "penggunaan" (use) are two terms, so only reduplication and a possessive come off. */
export function derivedWord(word: string, root: string): string {
  if (word === root) return word;
  const bare = word.endsWith(root) ? word : word.replace(CLITIC, '');
  const [first, second, third] = bare.split('-');
  return first === second && third === undefined ? first : bare;
}
