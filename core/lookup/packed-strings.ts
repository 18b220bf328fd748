export interface PackedStringsData {
  text: string;
  ends: Uint32Array;
}

/** Many short strings held as one, which takes less than half the memory. */
export function packStrings(strings: readonly string[]): PackedStringsData {
  let end = 0;
  const ends = Uint32Array.from(strings, (string) => {
    end += string.length;
    return end;
  });
  return { text: strings.join(''), ends };
}

export function stringAt({ text, ends }: PackedStringsData, index: number): string {
  return text.slice(index === 0 ? 0 : ends[index - 1], ends[index]);
}
