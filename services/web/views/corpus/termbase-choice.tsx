import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { get, getAll, request, route } from '../../api/client.ts';
import type { Termbase } from '../../api/types.ts';
import { Choice, Dialog, Field, Form } from '../../components/controls.tsx';
import { quoted } from '../../direction.ts';
import { ask } from '../../hooks/question.ts';
import { useResource } from '../../hooks/resource.ts';
import { announce, reportError } from '../../hooks/toasts.ts';
import { allSaved } from '../../saving/outbox.ts';
import type { CorpusState } from './corpus-state.ts';

/** No name has a slash. */
const NEW = '/new';

/** Picks the termbase that marks a corpus's known terms, and that its review writes to. */
export function TermbaseChoice({ state: { corpus, termbase, reload } }: { state: CorpusState }): JSX.Element {
  const all = useResource(termbase.name, () => getAll<Termbase>('/v1/termbases')).value ?? [termbase];
  const [isNaming, setNaming] = useState(false);
  const path = route`/v1/corpora/${corpus.name}/termbase`;
  const choose = async (name: string): Promise<void> => {
    setNaming(name === NEW);
    if (name === NEW) return;
    await allSaved();
    const title = name ? quoted(name) : "this corpus's own termbase";
    const { entries } = await get<Termbase>(path);
    const isSure =
      entries === 0 ||
      (await ask({
        title: 'Another termbase',
        text: `What you have accepted or typed in this corpus is merged into ${title}, and so is all that you decide from now on.`,
        answers: [[`Use ${title}`, true]],
      }));
    if (!isSure) return;
    await request('PUT', path, { name: name || null });
    announce(`The review now writes to ${title}.`);
    reload();
  };
  const shared = all.filter(({ owner, entries }) => owner === null || (owner !== corpus.name && entries > 0));
  return (
    <>
      <Field label="Termbase">
        <Choice
          options={[['', 'Its own'], ...shared.map(({ name }) => [name, name] as const), [NEW, 'A new one…']]}
          value={termbase.owner === corpus.name ? '' : termbase.name}
          onChoose={(name) => choose(name).catch(reportError)}
        />
      </Field>
      {isNaming && (
        <Dialog title="New termbase" onClose={() => setNaming(false)}>
          <Form class="form-row" submit={({ name }) => choose(name)}>
            <Field label="Name">
              <input name="name" required maxLength={100} />
            </Field>
            <button type="submit" class="primary">
              Create
            </button>
          </Form>
        </Dialog>
      )}
    </>
  );
}
