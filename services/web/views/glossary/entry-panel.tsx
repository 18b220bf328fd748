import type { JSX } from 'preact';
import type { Glossary, GlossaryEntry, Known, Translation, Verdict } from '../../api/types.ts';
import { type Edit, Editor } from '../../components/editor.tsx';
import { Bar, VerdictButtons } from '../../components/figures.tsx';
import { Sentence, Text } from '../../components/text.tsx';
import { focusList } from '../../components/workspace.tsx';
import { quoted } from '../../direction.ts';
import { counted, percent } from '../../format.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { KnownEntry, useKnownEntry } from '../review/known.tsx';
import { type ReviewField, ReviewPanel } from '../review/review-panel.tsx';
import { definitionIn } from '../termbase/entry/entry.ts';
import { correction, nameOf, onTranslation, type PairDecision, standing } from './pairs.ts';

const MAX_TERM_CHARACTERS = 200;

interface TranslationProps {
  glossary: Glossary;
  translation: Translation;
  onDecide(verdict: Verdict | null): void;
}

function TranslationCard({ glossary, translation, onDecide }: TranslationProps): JSX.Element {
  const { target, probability, frequency, verdict, examples, note } = translation;
  return (
    <section class="translation">
      <header class="row">
        <h3 class="grow">
          <Text language={glossary.target}>{target}</Text>
        </h3>
        <VerdictButtons of={target} verdict={verdict} onDecide={onDecide} />
      </header>
      {frequency > 0 && (
        <p class="row muted">
          <Bar share={probability} /> {percent(probability)} · {counted(frequency, 'time')}
        </p>
      )}
      {note && <Text class="lines muted">{note}</Text>}
      {examples.map((example, index) => (
        <div key={index} class="pair">
          <Sentence language={glossary.source} {...example.source} />
          <Sentence language={glossary.target} {...example.target} />
          {example.place && <small class="muted">{example.place}</small>}
        </div>
      ))}
    </section>
  );
}

interface EntryProps {
  state: CorpusState;
  glossary: Glossary;
  entry: GlossaryEntry;
  known: Known | undefined;
  onJudge(verdict: Verdict | null): void;
  onDecide(decisions: PairDecision[], save: Edit['save']): void;
}

export function EntryPanel({ state, glossary, entry, known, onJudge, onDecide }: EntryProps): JSX.Element {
  const corpus = state.corpus.name;
  const stored = useKnownEntry(state.termbase.name, known);
  const typedFirst = entry.translations.toSorted((a, b) => Number(a.frequency > 0) - Number(b.frequency > 0));
  const place = ['glossary', corpus, glossary.source, glossary.target, nameOf(entry)];
  const type = (field: ReviewField, { text, seen, save }: Edit): void =>
    onDecide(
      field === 'term' ? correction(entry, seen, text) : [{ [field]: text, seen: { [field]: seen || null } }],
      save,
    );
  return (
    <ReviewPanel
      place={place}
      text={entry.source}
      language={glossary.source}
      badge={entry.inconsistent ? 'inconsistent' : undefined}
      facts={
        counted(entry.frequency, 'occurrence') +
        (entry.inconsistent ? ', translated in more than one way' : '')
      }
      verdict={entry.verdict}
      term={{ label: 'Translation', language: glossary.target, maxLength: MAX_TERM_CHARACTERS }}
      values={{
        term: standing(entry)[0]?.target ?? '',
        definition: entry.definition ?? (stored && definitionIn(stored, glossary.source)) ?? '',
        note: entry.note ?? stored?.note ?? '',
      }}
      onJudge={onJudge}
      onType={type}
    >
      {stored && <KnownEntry corpus={corpus} entry={stored} />}
      {typedFirst.map((translation) => (
        <TranslationCard
          key={translation.target}
          glossary={glossary}
          translation={translation}
          onDecide={(verdict) =>
            onDecide([onTranslation(translation, verdict)], {
              label: `the verdict on ${quoted(translation.target)}`,
            })
          }
        />
      ))}
      <Editor
        field={JSON.stringify([...place, 'another'])}
        label="Further translation"
        of={quoted(entry.source)}
        language={glossary.target}
        placeholder="+ Another translation"
        maxLength={MAX_TERM_CHARACTERS}
        value=""
        isBare
        isForAdding
        onSave={({ text, save }) => onDecide(correction(entry, '', text), save)}
        onDone={focusList}
      />
    </ReviewPanel>
  );
}
