import type { JSX } from 'preact';
import { post, route } from '../api/client.ts';
import { ActionButton, Link } from '../components/controls.tsx';
import { JobProgress, jobTitle } from '../components/job-progress.tsx';
import { Empty, Loaded, Problem } from '../components/states.tsx';
import { counted, languageName } from '../format.ts';
import { type CorpusState, useCorpus } from './corpus/corpus-state.ts';
import { Documents } from './corpus/documents.tsx';
import { TermbaseChoice } from './corpus/termbase-choice.tsx';
import { Explore } from './explore/explore.tsx';
import { GlossaryView } from './glossary/glossary.tsx';
import { MemoryView } from './memory/memory.tsx';
import { TermbaseView } from './termbase/termbase.tsx';
import { TermsView } from './terms/terms.tsx';

const TABS = ['Documents', 'Terms', 'Memory', 'Glossary', 'Termbase', 'Explore'];
const TABS_WITH_TERMBASE = ['terms', 'glossary', 'termbase'];

function Tab({ state, tab, subtab }: { state: CorpusState; tab: string; subtab?: string }): JSX.Element {
  if (tab === 'terms') return <TermsView state={state} />;
  if (tab === 'memory') return <MemoryView state={state} />;
  if (tab === 'termbase') return <TermbaseView name={state.termbase.name} />;
  if (tab === 'glossary') return <GlossaryView state={state} />;
  return tab === 'explore' ? <Explore state={state} tool={subtab} /> : <Documents state={state} />;
}

function LastJob({
  state: {
    corpus,
    jobs: [job],
    activeJob,
    reload,
  },
  tab,
}: {
  state: CorpusState;
  tab: string;
}): JSX.Element | null {
  if (activeJob) return <JobProgress job={activeJob} />;
  if (job?.status === 'failed' || job?.status === 'cancelled') {
    return (
      <Problem>
        {jobTitle(job)} {job.error === null ? 'was cancelled.' : `failed: ${job.error}.`}
        <ActionButton action={() => post(route`/v1/jobs/${job.id}/retry`).then(reload)}>
          Try again
        </ActionButton>
      </Problem>
    );
  }
  if (!job?.warnings.length || tab === 'documents' || tab === 'termbase') return null;
  return (
    <p class="callout">
      The last run had {counted(job.warnings.length, 'warning')}.
      <Link to={route`/corpora/${corpus.name}/documents`}>See what and where</Link>
    </p>
  );
}

export function CorpusView({
  name,
  tab: chosen,
  subtab,
}: {
  name: string;
  tab?: string;
  subtab?: string;
}): JSX.Element {
  const missing = (
    <Empty title="There is no such corpus">
      <Link to="/">Go to the corpora</Link>
    </Empty>
  );
  return (
    <Loaded resource={useCorpus(name)} missing={missing}>
      {(state) => {
        const { corpus, rankingId, glossaries } = state;
        const tab = chosen ?? (glossaries.length > 0 ? 'glossary' : rankingId ? 'terms' : 'documents');
        const facts = [
          corpus.language && languageName(corpus.language),
          counted(corpus.documents, 'document'),
          corpus.words && counted(corpus.words, 'word'),
        ];
        return (
          <>
            <div class="corpus-bar">
              <h1>{corpus.name}</h1>
              <span class="muted">{facts.filter(Boolean).join(' · ')}</span>
              {TABS_WITH_TERMBASE.includes(tab) && <TermbaseChoice state={state} />}
              <nav class="tabs" aria-label="Corpus">
                {TABS.map((label) => (
                  <Link
                    key={label}
                    to={route`/corpora/${name}/${label.toLowerCase()}`}
                    isCurrent={tab === label.toLowerCase()}
                  >
                    {label}
                  </Link>
                ))}
              </nav>
            </div>
            <LastJob state={state} tab={tab} />
            <Tab key={state.termbase.name} state={state} tab={tab} subtab={subtab} />
          </>
        );
      }}
    </Loaded>
  );
}
