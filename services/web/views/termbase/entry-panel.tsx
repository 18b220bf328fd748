import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { route } from '../../api/client.ts';
import type { Entry, EntryContext } from '../../api/types.ts';
import { Check } from '../../components/controls.tsx';
import { Editor } from '../../components/editor.tsx';
import { Badge } from '../../components/figures.tsx';
import { LanguageInput } from '../../components/language-input.tsx';
import { Panel } from '../../components/panel.tsx';
import { Loaded, More } from '../../components/states.tsx';
import { InContext, Text } from '../../components/text.tsx';
import { focusList } from '../../components/workspace.tsx';
import { baseName, moment } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { usePages } from '../../hooks/resource.ts';
import { SplitDialog } from './dialogs.tsx';
import { type Editing, fieldKey } from './entry/editing.ts';
import { headword, titleOf } from './entry/entry.ts';
import { KeptFields, LanguageEditor } from './entry/language-editor.tsx';
import { EntryHistory } from './history.tsx';

const SETTLE_MILLISECONDS = 150;
const PARTS = [
  ['', 'Entry'],
  ['contexts', 'Contexts'],
  ['history', 'Changes'],
];

function EntryContexts({ termbase, entry }: { termbase: string; entry: Entry }): JSX.Element {
  const path = route`/v1/termbases/${termbase}/entries/${entry.id}/contexts?limit=12`;
  const contexts = usePages<EntryContext>(path, SETTLE_MILLISECONDS);
  return (
    <section>
      <Loaded resource={contexts}>
        {(items) =>
          items.length === 0 ? (
            <p class="muted hint">No corpus that uses this termbase has these terms.</p>
          ) : (
            <ul class="contexts">
              {items.map(({ before, match, after, language, corpus, document }, index) => (
                <li key={index}>
                  <InContext language={language} before={before} match={match} after={after} />{' '}
                  <cite>
                    <Text>{document === null ? corpus : `${corpus} · ${baseName(document)}`}</Text>
                  </cite>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      <More pages={contexts} />
    </section>
  );
}

interface EntryProps {
  editing: Editing;
  entry: Entry;
  /** Those of the table, which come first and are offered even where the entry has no term. */
  languages: string[];
  onDelete(): void;
}

function EntryFields({
  editing,
  entry,
  of,
}: Pick<EntryProps, 'editing' | 'entry'> & { of: string }): JSX.Element {
  const text = (name: 'subject' | 'note', label: string): JSX.Element => (
    <Editor
      field={fieldKey(editing, entry, name)}
      label={label}
      of={of}
      shape={name === 'note' ? 'note' : 'line'}
      value={entry[name] ?? ''}
      version={entry.version}
      onSave={(edit) => editing.type(entry, { [name]: edit.text || null }, edit)}
      onDone={focusList}
    />
  );
  const toggle = (isOn: boolean): void =>
    editing.set(entry, { doNotTranslate: isOn || null }, `“do not translate” for ${of}`, [
      isOn ? null : 'yes',
    ]);
  return (
    <div class="editors">
      {text('subject', 'Subject')}
      {text('note', 'Note')}
      <Check label="Do not translate" isChecked={entry.doNotTranslate} onToggle={toggle} />
      <KeptFields fields={entry.fields} />
    </div>
  );
}

export function EntryPanel({ editing, entry, languages, onDelete }: EntryProps): JSX.Element {
  const { part = '' } = useLocation().parameters;
  const [added, setAdded] = useState<string[]>([]);
  const [isSplitting, setSplitting] = useState(false);
  const { text, language } = headword(entry, languages);
  const of = titleOf(entry, languages);
  const all = new Set([...languages, ...entry.sections.map((section) => section.language), ...added]);
  const isDeleted = entry.state === 'deleted';
  const actions = (
    <span class="row">
      {entry.state !== 'active' && (
        <button
          type="button"
          class="primary"
          onClick={() => editing.set(entry, { state: 'active' }, `the restoring of ${of}`, [entry.state])}
        >
          {isDeleted ? 'Restore' : 'Take in'}
        </button>
      )}
      {!isDeleted && entry.sections.flatMap(({ terms }) => terms).length > 1 && (
        <button type="button" onClick={() => setSplitting(true)}>
          Split
        </button>
      )}
      {!isDeleted && (
        <button type="button" class="danger" onClick={onDelete}>
          Delete
        </button>
      )}
    </span>
  );
  return (
    <Panel
      label="The current entry"
      title={
        <>
          <Text language={language}>{text}</Text> {entry.state !== 'active' && <Badge>{entry.state}</Badge>}
        </>
      }
      facts={
        <>
          Changed by <Text>{entry.changedBy}</Text>, {moment(entry.changedAt)}
        </>
      }
      actions={actions}
    >
      <nav class="segments" aria-label="Parts of the entry">
        {PARTS.map(([name, label]) => (
          <button
            key={name}
            type="button"
            aria-current={name === part || undefined}
            onClick={() => setParameters({ part: name })}
          >
            {label}
          </button>
        ))}
      </nav>
      <fieldset disabled={isDeleted} hidden={part !== ''}>
        {[...all].map((each) => (
          <LanguageEditor key={each} editing={editing} entry={entry} language={each} of={of} />
        ))}
        <LanguageInput
          label="Add a language"
          empty="+ Language"
          onChoose={(tag) => setAdded([...added, tag])}
        />
        <EntryFields editing={editing} entry={entry} of={of} />
      </fieldset>
      {part === 'contexts' && <EntryContexts termbase={editing.termbase} entry={entry} />}
      {part === 'history' && <EntryHistory termbase={editing.termbase} entry={entry} />}
      {isSplitting && <SplitDialog editing={editing} entry={entry} onClose={() => setSplitting(false)} />}
    </Panel>
  );
}
