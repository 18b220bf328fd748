import type { JSX } from 'preact';
import { request, route } from '../../api/client.ts';
import type { Inspection } from '../../api/types.ts';
import { Choice, Field, Form } from '../../components/controls.tsx';
import { languageOptions } from '../../components/language-input.tsx';
import { languageName } from '../../format.ts';
import { navigate, setParameters, useLocation } from '../../hooks/location.ts';
import type { CorpusState } from './corpus-state.ts';
import { OptionFields, useRunOptions } from './run-options.tsx';
import { TermbaseChoice } from './termbase-choice.tsx';

const GOALS = [
  ['terms', 'Terms in one language'],
  ['glossary', 'A bilingual glossary'],
  ['both', 'Terms and a glossary'],
  ['memory', 'A translation memory'],
] as const;

/** What the files are good for, and why, where that is not plain. */
function suggestionOf({ documents, languages, isBilingual }: Inspection): { goal: string; reason?: string } {
  const texts = documents.filter(({ isBilingual, language }) => !isBilingual && language);
  if (documents.some(({ isBilingual }) => isBilingual)) {
    if (texts.length === 0) return { goal: 'glossary' };
    return {
      goal: 'both',
      reason: 'The documents give terms, and the memory gives terms with their translations.',
    };
  }
  if (!isBilingual) return { goal: 'terms' };
  const names = languages.slice(0, 2).map(languageName).join(' and ');
  return {
    goal: 'glossary',
    reason: `These look like originals and their translations, in ${names}. Their sentences will be aligned, for a glossary or a translation memory.`,
  };
}

/** Whether there are memories, and the documents beside them are all in one language, so that none is a translation. */
function hasOnlyMemoriesToAlign({ documents }: Inspection): boolean {
  const languages = documents.filter(({ isBilingual }) => !isBilingual).map(({ language }) => language);
  return languages.length < documents.length && new Set(languages).size === 1 && !languages.includes(null);
}

export function RunForm({ state, inspection }: { state: CorpusState; inspection?: Inspection }): JSX.Element {
  const { corpus, rankingId, rankingOptions, glossaries, termbase, activeJob, submit } = state;
  const suggestion = inspection && suggestionOf(inspection);
  const made = glossaries.length === 0 ? 'terms' : rankingId ? 'both' : 'glossary';
  const { goal = glossaries.length > 0 ? made : (suggestion?.goal ?? made) } = useLocation().parameters;
  const options = useRunOptions(corpus.name, rankingOptions);
  const detected = inspection?.languages ?? [];
  const sides = [['', 'As in the files'] as [string, string], ...languageOptions()];
  const hasTerms = goal === 'terms' || goal === 'both';
  const hasGlossary = goal === 'glossary' || goal === 'both';

  const start = async ({ language, source, target }: Record<string, string>): Promise<void> => {
    const pair = { source: source || undefined, target: target || undefined };
    if (goal === 'memory') await submit('memory', pair);
    if (hasTerms) {
      if (language) await request('PUT', route`/v1/corpora/${corpus.name}/language`, { language });
      await submit('extract', { ...rankingOptions, ...options.ofTerms, store: 'all' });
    }
    if (hasGlossary) {
      const memoriesOnly = hasTerms && inspection && hasOnlyMemoriesToAlign(inspection);
      const ofPairs = { ...pair, ...options.ofPairs, memoriesOnly };
      await submit('glossary', { ...ofPairs, ...options.ofTerms });
      await submit('align', ofPairs);
    }
    const isShared = termbase.owner !== corpus.name && goal !== 'memory';
    navigate(route`/corpora/${corpus.name}/${hasTerms ? 'terms' : goal}` + (isShared ? '?show=new' : ''));
  };

  return (
    <>
      {suggestion?.reason && <p class="muted">{suggestion.reason}</p>}
      {goal !== 'memory' && <TermbaseChoice state={state} />}
      <Form class="stack" submit={start}>
        <div class="form-row">
          <Field label="Make">
            <Choice options={GOALS} value={goal} onChoose={(value) => setParameters({ goal: value })} />
          </Field>
          {hasTerms && corpus.language === null && (
            <Field label="Language">
              <Choice
                key={detected.join()}
                name="language"
                options={
                  detected.length > 0
                    ? languageOptions(detected, ' (detected)')
                    : [['', 'Detect it'], ...languageOptions()]
                }
              />
            </Field>
          )}
          {goal !== 'terms' && (
            <>
              <Field label="From">
                <Choice name="source" options={sides} value={glossaries[0]?.source.split('-')[0]} />
              </Field>
              <Field label="Into">
                <Choice name="target" options={sides} value={glossaries[0]?.target.split('-')[0]} />
              </Field>
            </>
          )}
          <button type="submit" class="primary" disabled={corpus.documents === 0 || activeJob !== undefined}>
            {(hasTerms ? rankingId : hasGlossary && glossaries.length) ? 'Run again' : 'Start'}
          </button>
        </div>
        {goal !== 'memory' && (
          <OptionFields
            options={options}
            language={corpus.language ?? detected[0]}
            isBilingual={hasGlossary}
          />
        )}
      </Form>
    </>
  );
}
