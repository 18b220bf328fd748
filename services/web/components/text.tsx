import type { JSX } from 'preact';
import { directionOf } from '../direction.ts';

interface TextProps {
  language?: string | null;
  class?: string;
  children: string;
}

/** A user's text, in its own direction and with its language's glyphs. */
export function Text({ language, children, ...rest }: TextProps): JSX.Element {
  return (
    <bdi lang={language ?? undefined} dir={directionOf(children, language)} {...rest}>
      {children}
    </bdi>
  );
}

interface SentenceProps {
  language?: string | null;
  text: string;
  /** Where the marked words begin and end. */
  start?: number;
  end?: number;
}

export function Sentence({ language, text, start = 0, end = 0 }: SentenceProps): JSX.Element {
  return (
    <q class="sentence" lang={language ?? undefined} dir={directionOf(text, language)}>
      {text.slice(0, start)}
      {end > start && <mark>{text.slice(start, end)}</mark>}
      {text.slice(end)}
    </q>
  );
}

type ContextProps = Pick<SentenceProps, 'language'> & Record<'before' | 'match' | 'after', string>;

export function InContext({ language, before, match, after }: ContextProps): JSX.Element {
  const start = before.length;
  return (
    <Sentence language={language} text={before + match + after} start={start} end={start + match.length} />
  );
}
