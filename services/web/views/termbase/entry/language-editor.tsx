import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry, EntrySection, EntryTerm } from '../../../api/types.ts';
import { Check, Choice } from '../../../components/controls.tsx';
import { Editor } from '../../../components/editor.tsx';
import { Text } from '../../../components/text.tsx';
import { focusList } from '../../../components/workspace.tsx';
import { quoted } from '../../../direction.ts';
import { capitalised, fieldName, languageName } from '../../../format.ts';
import { type Editing, fieldKey } from './editing.ts';
import { respelling, sectionOf, statusPatch, termPatch, titleOf } from './entry.ts';

export const STATUSES = [
  ['', 'No status'],
  ['preferred', 'Preferred'],
  ['admitted', 'Admitted'],
  ['forbidden', 'Forbidden'],
] as const;

export const TERM_CHOICES = {
  partOfSpeech: ['noun', 'properNoun', 'verb', 'adjective', 'adverb', 'other'],
  gender: ['masculine', 'feminine', 'neuter', 'other'],
  type: ['fullForm', 'acronym', 'abbreviation', 'shortForm', 'variant', 'phrase'],
};
const TERM_TEXTS = ['usageNote', 'context', 'contextSource'] as const;

/** What an imported file said besides, which is exported again. */
export function KeptFields({ fields = [] }: Pick<Entry, 'fields'>): JSX.Element | null {
  if (fields.length === 0) return null;
  return (
    <dl class="kept">
      {fields.map(({ name, value }, index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>
            <Text class="lines">{value}</Text>
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface TermProps {
  editing: Editing;
  entry: Entry;
  section: EntrySection;
  term: EntryTerm;
}

function TermDetails({ editing, entry, section: { language }, term }: TermProps): JSX.Element {
  const { text } = term;
  const set = (name: string, value: string | boolean | null, seen: string | null): void =>
    editing.set(
      entry,
      termPatch(language, { text, [name]: value }),
      `the ${fieldName(name)} of ${quoted(text)}`,
      [seen],
    );
  return (
    <div class="term-details">
      <div class="term-choices">
        {Object.entries(TERM_CHOICES).map(([name, usual]) => {
          const value = term[name as keyof typeof TERM_CHOICES];
          const options = [...new Set([...usual, value ?? usual[0]])].map(
            (each) => [each, fieldName(each)] as const,
          );
          const label = capitalised(fieldName(name));
          return (
            <Choice
              key={name}
              aria-label={label}
              options={[['', `${label}…`], ...options]}
              value={value ?? ''}
              onChoose={(chosen) => set(name, chosen || null, value ?? null)}
            />
          );
        })}
        <Check
          label="Case matters"
          isChecked={term.caseSensitive}
          onToggle={(isOn) => set('caseSensitive', isOn || null, term.caseSensitive ? 'yes' : null)}
        />
      </div>
      {TERM_TEXTS.map((name) => (
        <Editor
          key={name}
          field={fieldKey(editing, entry, language, text, name)}
          label={capitalised(fieldName(name))}
          of={quoted(text)}
          shape="note"
          value={term[name] ?? ''}
          version={entry.version}
          onSave={(edit) =>
            editing.type(entry, termPatch(language, { text, [name]: edit.text || null }), edit)
          }
          onDone={focusList}
        />
      ))}
      <KeptFields fields={term.fields?.filter(({ value }) => value !== term.status)} />
      <button
        type="button"
        class="small danger"
        onClick={() => editing.set(entry, respelling(language, text, ''), `the removal of ${quoted(text)}`)}
      >
        Remove this term
      </button>
    </div>
  );
}

function TermEditor(props: TermProps): JSX.Element {
  const { editing, entry, section, term } = props;
  const { language } = section;
  const [isOpen, setOpen] = useState(false);
  const facts = [term.partOfSpeech, term.gender, term.type].flatMap((fact) => (fact ? fieldName(fact) : []));
  const summary = [...facts, term.usageNote].filter(Boolean).join(' · ');
  const setStatus = (status: string): void => {
    const patch = statusPatch(section, term.text, (status || null) as EntryTerm['status']);
    editing.set(entry, patch, `the status of ${quoted(term.text)}`, [term.status ?? null]);
  };
  return (
    <li>
      <div class={`row status-${term.status ?? 'plain'}`}>
        <Editor
          field={fieldKey(editing, entry, language, term.text, 'text')}
          label={`Spelling in ${languageName(language)}`}
          of={quoted(term.text)}
          isBare
          language={language}
          value={term.text}
          version={entry.version}
          onSave={(edit) => editing.type(entry, respelling(language, edit.seen, edit.text), edit)}
          onDone={focusList}
        />
        <Choice
          aria-label={`Status of ${term.text}`}
          options={STATUSES}
          value={term.status ?? ''}
          onChoose={setStatus}
        />
        <button
          type="button"
          class="quiet disclosure"
          aria-label={`Details of ${term.text}`}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </div>
      {isOpen ? (
        <TermDetails {...props} />
      ) : (
        summary && <Text class="lines term-facts muted hint">{summary}</Text>
      )}
    </li>
  );
}

interface LanguageProps {
  editing: Editing;
  entry: Entry;
  language: string;
  /** The entry's name in messages. */
  of?: string;
}

export function LanguageEditor({
  editing,
  entry,
  language,
  of = titleOf(entry),
}: LanguageProps): JSX.Element {
  const section = sectionOf(entry, language);
  const name = languageName(language);
  const shared = { of, language, version: entry.version, isBare: true };
  const text = (field: 'definition' | 'definitionSource', label: string): JSX.Element => (
    <Editor
      {...shared}
      id={`${field}-${language}`}
      field={fieldKey(editing, entry, language, field)}
      label={`${label} in ${name}`}
      placeholder={label}
      shape={field === 'definition' ? 'paragraph' : 'note'}
      value={section[field] ?? ''}
      onSave={(edit) => editing.type(entry, { sections: [{ language, [field]: edit.text || null }] }, edit)}
      onDone={focusList}
    />
  );
  return (
    <section class="language" aria-label={name}>
      <h3>{name}</h3>
      <ul>
        {section.terms.map((term, index) => (
          // By place, so that the focus stays in a row whose term is corrected.
          <TermEditor key={index} editing={editing} entry={entry} section={section} term={term} />
        ))}
      </ul>
      <Editor
        {...shared}
        field={fieldKey(editing, entry, language, 'new term')}
        label={`New term in ${name}`}
        placeholder={section.terms.length > 0 ? '+ Synonym' : '+ Term'}
        isForAdding
        value=""
        onSave={(edit) => editing.type(entry, respelling(language, '', edit.text), edit)}
        onDone={(event) => event?.key === 'Escape' && focusList()}
      />
      {text('definition', 'Definition')}
      {(section.definition || section.definitionSource) &&
        text('definitionSource', 'Source of the definition')}
      <KeptFields fields={section.fields} />
    </section>
  );
}
