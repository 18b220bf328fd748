import type { JSX } from 'preact';
import type { Memory } from '../../api/types.ts';
import { directionOf } from '../../direction.ts';

interface SideBySideProps {
  memory: Memory;
  sentences: string[][];
  class?: string;
}

/** The two sides of a pair, each sentence on a line of its own. */
export function SideBySide({ memory, sentences, class: name = '' }: SideBySideProps): JSX.Element {
  return (
    <div class={`side-by-side ${name}`}>
      {[memory.source, memory.target].map((language, side) => (
        <div key={side}>
          {sentences[side].length === 0 && <p class="muted">No counterpart</p>}
          {sentences[side].map((text, i) => (
            <p key={i} lang={language} dir={directionOf(text, language)}>
              {text}
            </p>
          ))}
        </div>
      ))}
    </div>
  );
}
