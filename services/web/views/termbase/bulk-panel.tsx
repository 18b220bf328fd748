import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry, EntryPatch } from '../../api/types.ts';
import { ActionButton, Choice, Field } from '../../components/controls.tsx';
import { Editor } from '../../components/editor.tsx';
import { Panel } from '../../components/panel.tsx';
import { Text } from '../../components/text.tsx';
import { focusList } from '../../components/workspace.tsx';
import { capitalised, counted, fieldName, languageName } from '../../format.ts';
import { changeWithCare } from '../../saving/overwriting.ts';
import type { Editing } from './entry/editing.ts';
import { sectionOf } from './entry/entry.ts';
import { STATUSES, TERM_CHOICES } from './entry/language-editor.tsx';
import { TermList } from './entry/term-list.tsx';

const MOST_MERGED = 100;
const ENTRIES_SHOWN = 10;
const UNCHOSEN = ['choose', 'Choose…'] as const;

interface BulkProps {
  editing: Editing;
  entries: Entry[];
  languages: string[];
  onDelete(): void;
  onMerge(): Promise<void>;
  /** Undefined if the whole list is loaded. */
  onSelectAll?(): Promise<void>;
}

export function BulkPanel({
  editing,
  entries,
  languages,
  onDelete,
  onMerge,
  onSelectAll,
}: BulkProps): JSX.Element {
  const [language, setLanguage] = useState(languages[0]);
  const of = counted(entries.length, 'entry', 'entries');
  const change = (
    name: string,
    patch: EntryPatch,
    isAtRisk: (entry: Entry) => boolean,
    among = entries,
  ): void =>
    changeWithCare(among, isAtRisk, `another ${name}`, (chosen) =>
      editing.setAll(chosen, patch, `the ${name} of ${counted(chosen.length, 'entry', 'entries')}`),
    );
  const text = (name: 'subject' | 'note'): JSX.Element => (
    <Editor
      field={JSON.stringify([editing.termbase, 'selection', name, entries[0].id, entries.length])}
      label={capitalised(name)}
      of={of}
      value=""
      placeholder="For all of them"
      onSave={({ text }) => change(name, { [name]: text }, (entry) => !!entry[name] && entry[name] !== text)}
      onDone={focusList}
    />
  );
  const ofTerms = (
    name: 'status' | 'partOfSpeech',
    options: readonly (readonly [string, string])[],
  ): JSX.Element => {
    const termsOf = (entry: Entry) => sectionOf(entry, language).terms;
    const choose = (value: string): void =>
      change(
        fieldName(name),
        { sections: [{ language, everyTerm: { [name]: value || null } }] },
        (entry) => termsOf(entry).some((term) => term[name] && term[name] !== value),
        entries.filter((entry) => termsOf(entry).length > 0),
      );
    return (
      <Field label={capitalised(fieldName(name))}>
        <Choice options={[UNCHOSEN, ...options]} value={UNCHOSEN[0]} onChoose={choose} />
      </Field>
    );
  };
  const isDeleted = entries.every(({ state }) => state === 'deleted');
  const actions = isDeleted ? (
    <button
      type="button"
      class="primary"
      onClick={() => editing.setAll(entries, { state: 'active' }, `the restoring of ${of}`)}
    >
      Restore
    </button>
  ) : (
    <span class="row">
      <ActionButton disabled={entries.length > MOST_MERGED} action={onMerge}>
        Merge
      </ActionButton>
      <button type="button" class="danger" onClick={onDelete}>
        Delete
      </button>
    </span>
  );
  const facts = (
    <>
      Changes apply to all of them.{' '}
      {onSelectAll && (
        <ActionButton class="link" action={onSelectAll}>
          Select the whole list
        </ActionButton>
      )}
    </>
  );
  return (
    <Panel label="The selected entries" title={`${of} selected`} facts={facts} actions={actions}>
      <fieldset disabled={isDeleted}>
        <div class="editors">
          {text('subject')}
          {text('note')}
        </div>
        <div class="form-row">
          <Field label="Do not translate">
            <Choice
              options={[UNCHOSEN, ['yes', 'Yes'], ['', 'No']]}
              value={UNCHOSEN[0]}
              onChoose={(value) =>
                change('“do not translate”', { doNotTranslate: !!value || null }, () => false)
              }
            />
          </Field>
        </div>
        <div class="form-row">
          <Field label="Every term in">
            <Choice
              options={languages.map((tag) => [tag, languageName(tag)])}
              value={language}
              onChoose={setLanguage}
            />
          </Field>
          {ofTerms('status', STATUSES)}
          {ofTerms(
            'partOfSpeech',
            TERM_CHOICES.partOfSpeech.map((each) => [each, fieldName(each)]),
          )}
        </div>
      </fieldset>
      {entries.length <= ENTRIES_SHOWN && (
        <ul class="contexts">
          {entries.map((entry) => (
            <li key={entry.id}>
              {entry.sections.map((section) => (
                <p key={section.language}>
                  <span class="muted hint">{section.language}</span>{' '}
                  <TermList entry={entry} language={section.language} />
                  {section.definition && (
                    <Text class="lines muted hint" language={section.language}>
                      {section.definition}
                    </Text>
                  )}
                </p>
              ))}
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}
