// Each test sees the start of a file's decoded text, and loads no library.

const count = (signs: RegExp[], head: string): number => signs.filter((sign) => sign.test(head)).length;

/** A manual that quotes some markup has it in Markdown's fences. */
const unfenced = (head: string): string => head.replace(/^```.*?^```/gms, '');

const LATEX_SIGNS = [
  /^\s*\\(part|chapter|(sub)*section)\*?[[{]/m,
  /^\s*\\begin\{\w+\*?\}/m,
  /\\(label|ref|cite\w*)[[{]/,
  /\\(emph|text(bf|it|tt)|footnote)\{/,
  /^\s*\\(item|usepackage|newcommand|input)\b/m,
];

export function looksLikeLatex(head: string): boolean {
  const text = unfenced(head);
  if (/^(?:\s*%.*\n)*\s*\\(documentclass|documentstyle|chapter|(sub)*section)\b/.test(text)) return true;
  return (
    count(LATEX_SIGNS, text) >= 2 && text.split('\\').length > text.length / 1000 && !/^#{1,3} \S/m.test(text)
  );
}

const REST_SIGNS = [
  /^\s*\.\. +[\w:-]+::( |$)/m,
  /^\.\. +_[^:\n]+:/m,
  /:[a-z:]+:`[^`]+`/,
  /`[^`\n]+ <[^>\s]+>`_/,
];
const REST_HINTS = [/(?<![`\w])``[^`\n]+``(?!`)/, /\S::\n\n +\S/, /^\S.*\n([~^"]{4,}|={4,})$/m];

export function looksLikeRestructuredText(head: string): boolean {
  const text = unfenced(head);
  return count(REST_SIGNS, text) > 0 || count(REST_HINTS, text) > 1;
}

const ASCIIDOC_SIGNS = [
  /(?:^|\n\n|\]\n)={1,5} \S[^\n]*[^=\n]\n/,
  /^:[\w-]+!?:( |$)/m,
  /^\[(source|NOTE|TIP|WARNING|IMPORTANT|CAUTION|cols|#|\[)[^\n]*\]$/m,
  /\b(xref|link|image|include|footnote)::?\S*\[/,
  /^\|===/m,
  /<<[\w-]+(,[^>\n]*)?>>/,
];

export function looksLikeAsciiDoc(head: string): boolean {
  return /^(?:\/\/.*\n|\s)*= \S[^\n]*[^=\n]\n/.test(head) || count(ASCIIDOC_SIGNS, unfenced(head)) > 1;
}

/** Markup that has no reader, with a sign of it that a line may have. */
const UNREAD_MARKUP: [name: string, sign: RegExp][] = [
  ['wiki markup', /\[\[[^\]\n]+\]\]|\{\{[^}\n]+\||'''\w|^==+ ?[^=\n]+==+$/],
  ['troff', /^\.(TH|SH|SS|PP|TP|IP|BR?|IR?|Sh|Pp|It)\b|\\f[BIRP]/],
  ['Texinfo', /^@(node|chapter|section|item|end|cindex)\b|@(code|var|samp)\{/],
  ['POD', /^=(head\d|item|over|back|cut)\b|\b[CLBI]<[^>]+>/],
  ['BibTeX', /^@\w+\{[^,]+,|^\s*\w+\s*=\s*[{"].*[}"],?$/],
  ['TeX', /\\[a-z]{3,}\{/],
  ['HTML or XML', /<\/[a-z]\w*>|&(amp|nbsp|lt|quot|#\d+);/],
  ['quoted-printable text', /=C[23]=[89AB][\dA-F]|\w=$/],
];

/** The name of the markup that plain text is strewn with, if any. */
export function unreadMarkup(head: string): string | undefined {
  const lines = head.split('\n', 1000).filter(Boolean);
  const least = Math.max(2, 0.15 * lines.length);
  return UNREAD_MARKUP.find(
    ([, sign]) => lines.filter((line) => sign.test(line.slice(0, 500))).length >= least,
  )?.[0];
}
