import type { Treatment } from '../blocks/writer.ts';

/** Word, Writer and InDesign store their built-in styles under English names, whatever the user's language. */
const PARAGRAPH_STYLES: [RegExp, Treatment][] = [
  [/^(toc|contents|index) ?\d|^(toc|index|contents) heading|^table of (figures|authorities)/, 'navigation'],
  [/bibliography$|^bibliography|^references?$/, 'references'],
  [/^(heading|title$|subtitle$)/, 'heading'],
  [/caption$/, 'caption'],
  [/^(source ?code|code( ?block| listing)?|listing|html preformatted)$/, 'code'],
];

const CHARACTER_STYLES: [RegExp, Treatment][] = [
  [/^(foot|end)note ?(reference|anchor)/, 'raised'],
  [/^(strong|bold|definition|term$)/, 'keyword'],
  [/^(verbatim char|source text|html code|code( char)?$)/, 'inline-code'],
];

function styled(styles: [RegExp, Treatment][], name: string): Treatment | undefined {
  const plain = name.replaceAll('_20_', ' ').toLowerCase();
  return styles.find(([pattern]) => pattern.test(plain))?.[1];
}

export function paragraphStyled(name = ''): Treatment {
  return styled(PARAGRAPH_STYLES, name) ?? 'block';
}

export function charactersStyled(name = ''): Treatment {
  return styled(CHARACTER_STYLES, name) ?? 'inline';
}
