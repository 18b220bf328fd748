const MARK = /^[[(]?\s*(?:\d+|[*†‡§¶]+)(?:\s*[,;–—-]?\s*[[(\])]*\s*(?:\d+|[*†‡§¶]+))*\s*[\])]?[,)]?$/;
const BRACKETED = /^\[[^[\]]{1,40}\]$/;
/** A unit, a variable or a small number, which may have an exponent. */
const BASE =
  /(?:^|[^\p{L}\d])\d*(?:[kcdmnµμ]?m|ft|in|mi|yd|mol|[A-Za-zα-ωΑ-Ω]|[кмсд]?м)$|(?:^|[^\p{L}\d])\d{1,2}$/u;

/** Whether raised text points to a note or a reference, given what stands before it. "m²", "¹⁴C" and "XIXᵉ" do not. */
export function isNoteMark(raised: string, before: string): boolean {
  const mark = raised.trim();
  const tail = before.slice(-12);
  if (BRACKETED.test(mark) || /^(?:TM|SM|[®™©,–-])$/.test(mark)) return true;
  if (/^[a-z](?:,\s?[a-z])*$/.test(mark)) return /(?:\p{Ll}{4}|[.,;)])$/u.test(tail);
  if (!MARK.test(mark)) return false;
  if (!/^\d+$/.test(mark) || before.trim() === '') return true;
  // After a space it is a mass number, unless a sentence has just ended.
  return /\s$/.test(tail) ? /[.,;:!?]\s+$/.test(tail) : !BASE.test(tail);
}
