import type { JSX } from 'preact';
import type { Excerpt, Glossary, GlossaryEntry, Verdict } from '../../api/types.ts';
import { Field, Form } from '../../components/controls.tsx';
import { Badge, Bar, VerdictButtons } from '../../components/figures.tsx';
import { counted, percent } from '../../format.ts';

function Marked({
  excerpt: { text, start, end },
  language,
}: {
  excerpt: Excerpt;
  language: string;
}): JSX.Element {
  return (
    <q lang={language} dir="auto">
      {text.slice(0, start)}
      <mark>{text.slice(start, end)}</mark>
      {text.slice(end)}
    </q>
  );
}

interface EntryProps {
  glossary: Glossary;
  entry: GlossaryEntry;
  onDecide(target: string, verdict: Verdict | null): Promise<void>;
}

export function EntryPanel({ glossary, entry, onDecide }: EntryProps): JSX.Element {
  return (
    <aside class="panel" aria-label="The current entry">
      <header>
        <h2 lang={glossary.source}>
          {entry.source} {entry.inconsistent && <Badge>inconsistent</Badge>}
        </h2>
        <p class="muted">
          {counted(entry.frequency, 'occurrence')}
          {entry.inconsistent && ', translated in more than one way'}
          {entry.verdict === 'rejected' && (
            <>
              {' '}
              · rejected as a term{' '}
              <button type="button" class="link" onClick={() => onDecide('', null)}>
                undo
              </button>
            </>
          )}
        </p>
      </header>
      {entry.translations.map(({ target, probability, frequency, verdict, examples }) => (
        <section key={target} class="translation">
          <header class="row">
            <h3 lang={glossary.target} class="grow">
              {target}
            </h3>
            <VerdictButtons of={target} verdict={verdict} onDecide={(value) => onDecide(target, value)} />
          </header>
          {frequency > 0 && (
            <p class="row muted">
              <Bar share={probability} /> {percent(probability)} · {counted(frequency, 'time')}
            </p>
          )}
          {examples.map((example, index) => (
            <div key={index} class="pair">
              <Marked excerpt={example.source} language={glossary.source} />
              <Marked excerpt={example.target} language={glossary.target} />
              {example.place && <small class="muted">{example.place}</small>}
            </div>
          ))}
        </section>
      ))}
      <Form
        class="form-row"
        submit={({ target }, form) => onDecide(target, 'accepted').then(() => form.reset())}
      >
        <Field label="Another translation">
          <input name="target" required maxLength={200} />
        </Field>
        <button type="submit">Add</button>
      </Form>
    </aside>
  );
}
