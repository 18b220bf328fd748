import type { JSX } from 'preact';
import type { Conflict } from '../api/types.ts';
import { quoted } from '../direction.ts';
import { fieldName, languageName } from '../format.ts';
import { Text } from './text.tsx';

/** Such as: French · “vanne” · usage note. */
export function placeName({ language, term, field }: Pick<Conflict, 'language' | 'term' | 'field'>): string {
  const parts = [
    language && languageName(language),
    term && field !== 'term' && quoted(term),
    fieldName(field),
  ];
  return parts.filter(Boolean).join(' · ');
}

export function Difference({ before, after }: { before: string | null; after: string | null }): JSX.Element {
  return (
    <>
      {before !== null && (
        <del>
          <Text>{before}</Text>
        </del>
      )}{' '}
      {after !== null && (
        <ins>
          <Text>{after}</Text>
        </ins>
      )}
    </>
  );
}
