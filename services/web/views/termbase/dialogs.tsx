import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry, Termbase } from '../../api/types.ts';
import { ActionButton, Check, Dialog, Field, Form } from '../../components/controls.tsx';
import { LanguageInput } from '../../components/language-input.tsx';
import { Text } from '../../components/text.tsx';
import { directionOf, quoted } from '../../direction.ts';
import { counted, languageName } from '../../format.ts';
import { currentAddress } from '../../hooks/location.ts';
import { useSignal } from '../../hooks/signal.ts';
import { drafts } from '../../saving/drafts.ts';
import type { Editing } from './entry/editing.ts';
import { titleOf } from './entry/entry.ts';

interface AddProps {
  editing: Editing;
  languages: string[];
  /** The first term, unless there is a draft. */
  suggestion: string;
  onLanguages(languages: string[]): void;
  onClose(): void;
}

export function AddDialog({ editing, languages, suggestion, onLanguages, onClose }: AddProps): JSX.Element {
  useSignal(drafts);
  const fieldOf = (language: string): string => JSON.stringify([editing.termbase, 'new entry', language]);
  const textOf = (language: string): string =>
    drafts.get(fieldOf(language))?.text ?? (language === languages[0] ? suggestion : '');
  const sections = languages
    .map((language) => ({ language, terms: [{ text: textOf(language).trim() }] }))
    .filter(({ terms }) => terms[0].text !== '');
  const type = (language: string, text: string): void => {
    const label = `a new term in ${languageName(language)}`;
    if (text === '' && suggestion === '') drafts.delete(fieldOf(language));
    else drafts.set(fieldOf(language), { text, seen: '', label, address: currentAddress() });
  };
  const add = (): void => {
    const text = sections.map(({ terms }) => terms[0].text).join('\n');
    editing.add(
      { sections },
      { label: `the new entry ${titleOf({ sections })}`, typed: { field: '', text } },
    );
    for (const language of languages) drafts.delete(fieldOf(language));
    onClose();
  };
  return (
    <Dialog title="New entry" onClose={onClose}>
      <Form class="stack" submit={add}>
        {languages.map((language) => (
          <Field key={language} label={languageName(language)}>
            <input
              lang={language}
              dir={directionOf(textOf(language), language)}
              maxLength={500}
              value={textOf(language)}
              onInput={(event) => type(language, event.currentTarget.value)}
            />
          </Field>
        ))}
        <div class="actions">
          <LanguageInput
            label="Add a language"
            empty="+ Language"
            onChoose={(tag) => onLanguages([...languages, tag])}
          />
          <button type="submit" class="primary" disabled={sections.length === 0}>
            Add
          </button>
        </div>
      </Form>
    </Dialog>
  );
}

export function SplitDialog({
  editing,
  entry,
  onClose,
}: {
  editing: Editing;
  entry: Entry;
  onClose(): void;
}): JSX.Element {
  const terms = entry.sections.flatMap(({ language, terms }) =>
    terms.map(({ text }) => ({ language, text })),
  );
  const [chosen, setChosen] = useState<string[]>([]);
  const nameOf = ({ language, text }: (typeof terms)[number]): string => `${language} ${text}`;
  const moving = terms.filter((term) => chosen.includes(nameOf(term)));
  const split = (): Promise<void> =>
    editing.split(entry, moving, `the splitting off of ${quoted(moving[0].text)}`).then(onClose);
  return (
    <Dialog title="Split the entry" onClose={onClose}>
      <p class="muted">
        Which terms belong to another concept? They move to a new entry, with all their details.
      </p>
      <div>
        {terms.map((term) => (
          <Check
            key={nameOf(term)}
            label={
              <>
                <Text language={term.language}>{term.text}</Text>{' '}
                <span class="muted">{languageName(term.language)}</span>
              </>
            }
            isChecked={moving.includes(term)}
            onToggle={(isOn) =>
              setChosen(isOn ? [...chosen, nameOf(term)] : chosen.filter((name) => name !== nameOf(term)))
            }
          />
        ))}
      </div>
      <div class="actions">
        <ActionButton
          class="primary"
          disabled={moving.length === 0 || moving.length === terms.length}
          action={split}
        >
          Move to a new entry
        </ActionButton>
      </div>
    </Dialog>
  );
}

interface LanguagesProps {
  termbase: Termbase;
  languages: string[];
  onLanguages(languages: string[]): void;
  onClose(): void;
}

export function LanguagesDialog({ termbase, languages, onLanguages, onClose }: LanguagesProps): JSX.Element {
  const sizes = new Map(termbase.languages.map(({ language, terms }) => [language, terms]));
  return (
    <Dialog title="Languages in the table" onClose={onClose}>
      <p class="muted">The columns stand in the order in which you tick them.</p>
      <div>
        {[...new Set([...sizes.keys(), ...languages])].map((tag) => (
          <Check
            key={tag}
            label={
              <>
                {languageName(tag)} <span class="muted">{counted(sizes.get(tag) ?? 0, 'term')}</span>
              </>
            }
            isChecked={languages.includes(tag)}
            onToggle={(isOn) =>
              onLanguages(isOn ? [...languages, tag] : languages.filter((each) => each !== tag))
            }
          />
        ))}
      </div>
      <LanguageInput
        label="Add a language"
        empty="+ Language"
        onChoose={(tag) => onLanguages([...languages, tag])}
      />
    </Dialog>
  );
}
