// XML as lines, which each enclosing element indents.
import { escapeAttribute, escapeXml } from './escape.ts';

/** None if it has no text. */
export function element(name: string, text: string | undefined, type?: string): string[] {
  const attribute = type === undefined ? '' : ` type="${escapeAttribute(type)}"`;
  return text ? [`<${name}${attribute}>${escapeXml(text)}</${name}>`] : [];
}

export function group(name: string, attributes: Record<string, string>, lines: string[]): string[] {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeAttribute(value)}"`);
  return [`<${name}${written.join('')}>`, ...lines.map((line) => `  ${line}`), `</${name}>`];
}
