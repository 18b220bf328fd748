import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Context } from '../../api/types.ts';
import { Loaded, More } from '../../components/states.tsx';
import { InContext, Text } from '../../components/text.tsx';
import { quoted } from '../../direction.ts';
import { baseName } from '../../format.ts';
import { usePages } from '../../hooks/resource.ts';

const MAX_TERM_CHARACTERS = 120;

/** The words that the user has selected within one context. */
function selectedIn(list: HTMLElement | null): string {
  const selection = getSelection();
  const sentence = selection?.anchorNode?.parentElement?.closest('q');
  if (!selection || !sentence || !list?.contains(sentence) || !sentence.contains(selection.focusNode))
    return '';
  const text = selection
    .toString()
    .replace(/\s+/g, ' ')
    .replace(/^[\s.,;:]+|[\s.,;:]+$/g, '');
  return text.length <= MAX_TERM_CHARACTERS ? text : '';
}

export function Contexts({
  path,
  language,
  delay,
  onAdd,
}: {
  path: string;
  language: string | null;
  delay: number;
  onAdd(term: string): void;
}): JSX.Element {
  const contexts = usePages<Context>(`${path}/contexts?limit=6`, delay);
  const list = useRef<HTMLUListElement>(null);
  const [selected, setSelected] = useState('');
  useEffect(() => {
    const follow = (): void => setSelected(selectedIn(list.current));
    document.addEventListener('selectionchange', follow);
    return () => document.removeEventListener('selectionchange', follow);
  }, []);
  const add = (): void => {
    onAdd(selected);
    getSelection()?.removeAllRanges();
  };
  return (
    <section>
      <header class="row">
        <h3>Contexts</h3>
        {selected ? (
          <button
            type="button"
            class="primary small"
            onMouseDown={(event) => event.preventDefault()}
            onClick={add}
          >
            Add {quoted(selected)} as a term
          </button>
        ) : (
          <span class="muted hint">Select words to add a missed term</span>
        )}
      </header>
      <Loaded resource={contexts}>
        {(items) => (
          <ul ref={list} class="contexts" aria-busy={contexts.isStale}>
            {items.map(({ before, match, after, document }, index) => (
              <li key={index}>
                <InContext language={language} before={before} match={match} after={after} />{' '}
                <cite title={document}>
                  <Text>{baseName(document)}</Text>
                </cite>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <More pages={contexts} />
    </section>
  );
}
