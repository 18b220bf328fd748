// Each test sees the start of a file's decoded text, and loads no library.

const XML_PROLOGUE = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>)*/is;
const HTML_ROOT =
  /^(html|head|body|meta|link|script|style|div|p|h[1-6]|table|ul|ol|span|a|b|br|font|center|pre|nav|main|header)$/i;

/** The name of the first element, without its prefix, if the text starts as markup does. */
export function rootElement(head: string): string | undefined {
  const rest = head.slice(XML_PROLOGUE.exec(head)?.[0].length);
  return /^<(?:[\w.-]+:)?([a-z_][\w.-]*)[\s/>]/i.exec(rest)?.[1];
}

export function looksLikeHtml(head: string): boolean {
  if (
    /^\s*<!doctype html/i.test(head) ||
    (/^.{0,500}<html[\s>]/is.test(head) && /<(head|body)[\s>]/i.test(head))
  )
    return true;
  const root = rootElement(head) ?? '';
  if (/^html$/i.test(root)) return true;
  // A fragment of a page. A README may start with one too.
  const isFragment =
    HTML_ROOT.test(root) || (/^(article|section|title)$/i.test(root) && /<(h[1-6]|div|br)[\s/>]/i.test(head));
  return isFragment && /<\/\w+>|<(p|br)>/i.test(head) && !looksLikeMarkdown(head);
}

export function looksLikeXml(head: string): boolean {
  const root = rootElement(head);
  if (/^\s*<\?xml\s/.test(head)) return true;
  // Without a declaration, the first element must be the only root: `<s> … </s>` on each line is not XML.
  const end = root ? head.indexOf(`</${root}>`) : -1;
  return (
    root !== undefined &&
    (end < 0 ? /<\/[\w:]+>/.test(head) : head.slice(end + root.length + 3).trim() === '')
  );
}

/** Elements with no one root, such as a corpus of `<doc>` records. */
export function looksLikeTaggedText(head: string): boolean {
  const root = rootElement(head);
  return root !== undefined && head.includes(`</${root}>`) && !looksLikeMarkdown(head);
}

export function looksLikeSubtitles(head: string): boolean {
  return /^\s*(WEBVTT\b|(\d+ *\n)?\d+:\d\d:\d\d[,.]\d+ *--> *\d)/.test(head);
}

export function looksLikeSubStation(head: string): boolean {
  return /^\s*\[Script Info\]/i.test(head);
}

/** A block of header fields, with a sender or a MIME version among them. */
export function looksLikeMail(head: string): boolean {
  const header = head.split('\n\n', 1)[0].replace(/^From \S.*\n/, '');
  const isFields = header
    .split('\n')
    .every((line, index) => /^[!-9;-~]+:/.test(line) || (index > 0 && /^[ \t]/.test(line)));
  const names = header.match(
    /^(from(?=: .*@)|to|subject|date|mime-version|content-type|message-id|received)(?=:)/gim,
  );
  return isFields && (names?.length ?? 0) > 1 && /^(from: .*@|mime-version:|received:)/im.test(header);
}

/** Comments and code fences, which people put among JSON Lines. */
export const JSON_ASIDE = /^(#|\/\/|```)/;

function isJsonRecord(line: string): boolean {
  try {
    return /^\s*\{/.test(line) && JSON.parse(line) !== null;
  } catch {
    return false;
  }
}

export function looksLikeJsonLines(head: string): boolean {
  const lines = head
    .trim()
    .split(/\n\s*/, 20)
    .filter((line) => !JSON_ASIDE.test(line));
  if (!/^\{\s*"/.test(lines[0])) return false;
  // One line alone may be a record too long for the head.
  return (
    lines.length === 1 ||
    isJsonRecord(lines[0]) ||
    (lines.every((line) => line.startsWith('{')) && lines.some(isJsonRecord))
  );
}

export function looksLikeJson(head: string): boolean {
  return /^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:|^\s*\[\s*"(?:[^"\\\n]|\\.)*"\s*(,\s*"|\]\s*$)/.test(head);
}

const MARKDOWN_SIGNS = [
  /(?:^|\n\n)#{1,6} +\S[^\n]*\n(?!# )/,
  /^(```|~~~)[\w+-]*$/m,
  /\[[^[\]\n]{1,200}\]\([^()\s]*[./#][^()\s]*(?: "[^"\n]*")?\)/,
  /(?<![\w*])\*\*[^*\s][^*\n]{0,200}\*\*(?![\w*])/,
  /^\|? ?:?-{3,}:? ?\|[-:| ]*$/m,
  /(?<![\w`])`[^`'\n]{1,80}`(?![\w`])/,
  /^\[[^\]\n]{1,80}\]: +https?:/m,
  /^---\n\w+:/,
];

/** A heading at the top is proof enough; anywhere else, plain text can have one sign by chance. */
export function looksLikeMarkdown(head: string): boolean {
  if (/^\s*#{1,3} +\S[^\n]*\n(?!# |#\n)/.test(head) && head.includes('\n\n')) return true;
  return MARKDOWN_SIGNS.filter((sign) => sign.test(head)).length >= (head.length < 2000 ? 1 : 2);
}

/** Whether the first lines have the delimiters of a table. `looksLikeTable` then takes a closer look. */
export function mayBeTable(head: string): boolean {
  const lines = head.split('\n', 6);
  return (
    lines.some((line) => /\t|[,;]\S|^"?text"?$/i.test(line)) || /^\w{1,30}([,;] ?\w{1,30})+ *\n/.test(head)
  );
}
