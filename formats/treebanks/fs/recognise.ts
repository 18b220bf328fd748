/** Whether a file starts with the header of the FS format. */
export function looksLikeFs(head: string): boolean {
  return /^(@[POLNWVHKE][A1-3]? \S[^\n]*\n){2}/.test(head) || /^@[PN][A1-3]? \S+\n\s*\[/.test(head);
}
