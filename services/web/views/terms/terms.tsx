import type { JSX } from 'preact';
import { get, route } from '../../api/client.ts';
import type { Outline } from '../../api/types.ts';
import { Loaded } from '../../components/states.tsx';
import { useResource } from '../../hooks/resource.ts';
import { flush } from '../../saving/outbox.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';
import { NotYet } from '../corpus/not-yet.tsx';
import { loadKnown } from '../review/known.tsx';
import { TermReview } from './review.tsx';
import { type LoadedTerms, loadDecisions } from './review-state.ts';
import { rankedRows } from './rows.ts';

/** The whole list is loaded once, so that searching, sorting and scrolling never wait for the server. */
async function loadTerms(corpus: string): Promise<LoadedTerms> {
  const [outline] = await Promise.all([get<Outline>(route`/v1/corpora/${corpus}/terms/outline`), flush()]);
  const ranked = rankedRows(outline);
  const [decisions, known] = await Promise.all([loadDecisions(corpus, ranked), loadKnown(corpus)]);
  return { ranking: outline.ranking, ranked, known, ...decisions };
}

export function TermsView({ state }: { state: CorpusState }): JSX.Element {
  const terms = useResource(state.rankingId?.toString(), () => loadTerms(state.corpus.name));
  if (state.rankingId === undefined) return <NotYet state={state} what="terms" goal="terms" />;
  return <Loaded resource={terms}>{(loaded) => <TermReview state={state} loaded={loaded} />}</Loaded>;
}
