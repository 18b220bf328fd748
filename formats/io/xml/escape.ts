const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Characters that XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r -\ufffd]/g;

function escapeAll(text: string, pattern: RegExp): string {
  return text
    .toWellFormed()
    .replace(NOT_XML, '')
    .replace(pattern, (character) => ESCAPES[character]);
}

/** Text that stays text between tags, in XML or HTML. */
export function escapeXml(text: string): string {
  return escapeAll(text, /[&<>"\r]/g);
}

/** Text that stays the same inside a double-quoted attribute. */
export function escapeAttribute(text: string): string {
  return escapeAll(text, /[&<>"\t\n\r]/g);
}
