import type { JSX } from 'preact';
import type { Constituent, Term } from '../../api/types.ts';
import { Bar } from '../../components/figures.tsx';
import { Text } from '../../components/text.tsx';
import { directionOf } from '../../direction.ts';
import { number } from '../../format.ts';

function Structure({ part, plays }: { part: Constituent; plays?: string }): JSX.Element {
  const { head, modifier, link, position, text } = part;
  const children = head &&
    modifier && [
      <Structure key="modifier" part={modifier} plays="modifier" />,
      link && <span key="link">{link}</span>,
      <Structure key="head" part={head} plays="head" />,
    ];
  return (
    <span class={`constituent ${plays ?? ''}`}>
      <span class="constituent-words" dir={directionOf(text)}>
        {children ? (position === 'after' ? children.toReversed() : children) : text}
      </span>
      {plays && <small>{plays}</small>}
    </span>
  );
}

function Related({
  title,
  terms,
  onChoose,
}: {
  title: string;
  terms: Term['broader'];
  onChoose(rank: number): void;
}): JSX.Element | null {
  if (terms.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <div class="chips">
        {terms.map(({ term, rank }) => (
          <button key={rank} type="button" class="chip" onClick={() => onChoose(rank)}>
            <Text>{term}</Text>
          </button>
        ))}
      </div>
    </section>
  );
}

export function Variants({ term }: { term: Term }): JSX.Element {
  return (
    <ul class="chips" aria-label="Variants">
      {term.variants.map(({ text, frequency }) => (
        <li key={text} class="chip">
          <Text>{text}</Text> <span class="muted">{number(frequency)}</span>
        </li>
      ))}
    </ul>
  );
}

/** What the corpus says of a term, beyond its contexts. */
export function Evidence({ term, onChoose }: { term: Term; onChoose(rank: number): void }): JSX.Element {
  const parts = Object.entries(term.parts)
    .filter(([, value]) => Math.abs(value) >= 0.005)
    .sort((a, b) => b[1] - a[1]);
  const largest = Math.max(...parts.map(([, value]) => Math.abs(value)));
  return (
    <>
      {term.structure.head && (
        <section>
          <h3>Structure</h3>
          <Structure part={term.structure} />
        </section>
      )}
      <Related title="Broader terms" terms={term.broader} onChoose={onChoose} />
      <Related title="Narrower terms" terms={term.narrower} onChoose={onChoose} />
      <section>
        <h3>Why it ranks here</h3>
        <ul class="bars">
          {parts.map(([name, value]) => (
            <li key={name}>
              <span>{name}</span>
              <Bar share={Math.abs(value) / largest} tone={value < 0 ? 'bad' : 'accent'} />
              <span class="figure">
                {value > 0 ? '+' : '−'}
                {Math.abs(value).toFixed(2)}
              </span>
            </li>
          ))}
        </ul>
        <p class="muted hint">
          {Object.entries(term.weights)
            .map(([name, value]) => `${name} ${number(Number(value.toPrecision(3)))}`)
            .join(' · ')}
        </p>
      </section>
    </>
  );
}
