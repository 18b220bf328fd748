import type { JSX } from 'preact';
import type { Entry } from '../../../api/types.ts';
import { Text } from '../../../components/text.tsx';
import { rankedTerms } from './entry.ts';

/** An entry's terms in one language, on a line. */
export function TermList({
  entry,
  language,
}: {
  entry: Pick<Entry, 'sections'>;
  language: string;
}): JSX.Element {
  return (
    <span class="term-list">
      {rankedTerms(entry, language).map(({ text, status }) => (
        <span key={text} class={`term-${status ?? 'plain'}`} title={status}>
          <Text language={language}>{text}</Text>
          {status === 'forbidden' && <span class="hidden"> (forbidden)</span>}
        </span>
      ))}
    </span>
  );
}
