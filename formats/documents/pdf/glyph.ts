export interface Font {
  name: string;
  isBold: boolean;
  isFixedWidth: boolean;
  /** Whether it is made for formulas. */
  isMath?: boolean;
}

/** Distances are in points, along and across the text's own direction. `baseline` rises up the page. */
export interface Box {
  left: number;
  right: number;
  baseline: number;
  size: number;
}

export interface Glyph extends Box {
  text: string;
  font: Font;
  /** Its font does not say which character it is, so `text` is only its code. */
  isUnmapped: boolean;
}

export function isSpace({ text }: Glyph): boolean {
  return text === ' ' || text.trim() === '';
}

const COMBINING = new Map(
  [...'`´ˆ^˜~¯˘˙¨˚˝ˇ¸˛'].map((accent, index) => [
    accent,
    '\u0300\u0301\u0302\u0302\u0303\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328'[index],
  ]),
);
/** An accent over a capital is raised, and may be drawn after the rest of its line. */
const ACCENT_REACH = 120;

function letterUnder(glyphs: Glyph[], index: number): Glyph | undefined {
  const { left, right, baseline, size } = glyphs[index];
  const centre = (left + right) / 2;
  return glyphs
    .slice(Math.max(0, index - ACCENT_REACH), index + ACCENT_REACH)
    .find(
      (other) =>
        other.left < centre &&
        centre < other.right &&
        Math.abs(other.baseline - baseline) < 0.5 * size &&
        /^[\p{Ll}\p{Lu}]/u.test(other.text),
    );
}

/** TeX draws an accent as a glyph of its own, over its letter. */
export function withAccentsComposed(glyphs: Glyph[]): Glyph[] {
  return glyphs.filter(({ text }, index) => {
    const accent = COMBINING.get(text);
    const letter = accent && letterUnder(glyphs, index);
    if (letter) letter.text = (letter.text.replace('ı', 'i') + accent).normalize();
    return !letter;
  });
}

/** Bold type and shadows are sometimes made by drawing a glyph, a word or a line again, a hair aside. */
export function withoutOverstrikes(glyphs: Glyph[]): Glyph[] {
  const drawn = new Map<string, Glyph[]>();
  return glyphs.filter((glyph, index) => {
    const { text, left, right, baseline, size } = glyph;
    const reach = Math.min(0.12 * size, 0.4 * (right - left));
    const same = drawn.get(text) ?? [];
    // A ligature's letters share one box, so "ff" is no overstrike.
    const isAgain = (other: Glyph): boolean =>
      Math.abs(other.left - left) < reach &&
      Math.abs(other.baseline - baseline) < reach &&
      (other.left !== left || other !== glyphs[index - 1]);
    if (same.slice(-24).some(isAgain)) return false;
    if (same.push(glyph) === 1) drawn.set(text, same);
    return true;
  });
}
