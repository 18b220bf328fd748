import type { JSX } from 'preact';
import { route } from '../../api/client.ts';
import { ActionButton, Link } from '../../components/controls.tsx';
import { Empty } from '../../components/states.tsx';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { Adequacy } from './adequacy.tsx';
import { Concordance, Patterns } from './search.tsx';
import { Trees } from './trees.tsx';

const TOOLS = ['Concordance', 'Patterns', 'Adequacy', 'Trees'];

function Tool({ state, tool }: { state: CorpusState; tool: string }): JSX.Element {
  const { name, words } = state.corpus;
  if (tool === 'trees') return <Trees corpus={name} />;
  if (tool === 'adequacy') return <Adequacy state={state} />;
  if (words > 0) return tool === 'patterns' ? <Patterns corpus={name} /> : <Concordance corpus={name} />;
  return (
    <Empty title="The corpus has not been indexed yet">
      <ActionButton
        class="primary"
        disabled={state.activeJob !== undefined}
        action={() => state.submit('index')}
      >
        Index it
      </ActionButton>
    </Empty>
  );
}

export function Explore({ state, tool = 'concordance' }: { state: CorpusState; tool?: string }): JSX.Element {
  return (
    <div class="page">
      <nav class="segments" aria-label="Tools">
        {TOOLS.map((label) => (
          <Link
            key={label}
            to={route`/corpora/${state.corpus.name}/explore/${label.toLowerCase()}`}
            isCurrent={tool === label.toLowerCase()}
          >
            {label}
          </Link>
        ))}
      </nav>
      <Tool state={state} tool={tool} />
    </div>
  );
}
