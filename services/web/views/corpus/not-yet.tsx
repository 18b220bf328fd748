import type { JSX } from 'preact';
import { route } from '../../api/client.ts';
import { Link } from '../../components/controls.tsx';
import { Empty } from '../../components/states.tsx';
import type { CorpusState } from './corpus-state.ts';

/** Stands in for a result that no job has made yet. */
export function NotYet({
  state,
  what,
  goal,
}: {
  state: CorpusState;
  what: string;
  goal: 'terms' | 'glossary' | 'memory';
}): JSX.Element {
  if (state.activeJob)
    return <Empty title={`The ${what} will appear here`}>You can leave this page: the work goes on.</Empty>;
  return (
    <Empty title={`No ${what} yet`}>
      {goal === 'glossary' && (
        <p>A glossary is made from a translation memory, or from documents and their translations.</p>
      )}
      {goal === 'memory' && <p>A translation memory is made from documents and their translations.</p>}
      <Link class="button primary" to={route`/corpora/${state.corpus.name}/documents?goal=${goal}`}>
        Start from the documents
      </Link>
    </Empty>
  );
}
