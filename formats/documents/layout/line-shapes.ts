const LIST_MARKER =
  /^(?:[•◦▪■□●○‣⁃·►▶✓➢\ue000-\uf8ff]\s*|[-–*+]\s+|\(?(?:\d{1,2}|[a-z]|[ivx]{2,4})\)\s+|(?:\d{1,2}\.)+\d{0,2}\s+(?=\p{Lu}))/u;
const BULLET = /^(?:[•◦▪■□●○‣⁃·►▶✓➢\ue000-\uf8ff]\s*|[-–*+] +)/u;
const SENTENCE_END = /[.!?:;。！？…]["')\]»」]{0,2}$/;

export function startsListItem(line: string): boolean {
  return LIST_MARKER.test(line);
}

export function withoutBullet(line: string): string {
  return line.replace(BULLET, '');
}

export function endsSentence(line: string): boolean {
  return line.endsWith('.') || SENTENCE_END.test(line.slice(-3));
}

export function startsInLowerCase(line: string): boolean {
  return /^[("']?\p{Ll}/u.test(line);
}

/** The value below which a share of the values lie. */
export function quantile(values: number[], share: number): number {
  return new Float64Array(values).sort()[Math.min(values.length - 1, Math.floor(share * values.length))] ?? 0;
}
