import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { get, getAll, route, withQuery } from '../../api/client.ts';
import type { Entry, Known } from '../../api/types.ts';
import { Link } from '../../components/controls.tsx';
import { Badge } from '../../components/figures.tsx';
import { languageName } from '../../format.ts';
import { useResource } from '../../hooks/resource.ts';
import { useFresh } from '../../saving/fresh.ts';
import { TermList } from '../termbase/entry/term-list.tsx';

const SETTLE_MILLISECONDS = 60;

/** What the termbase has of a corpus's results, by rank. */
export type KnownRanks = ReadonlyMap<number | null, Known>;

export async function loadKnown(corpus: string, query: Record<string, string> = {}): Promise<KnownRanks> {
  const items = await getAll<Known>(withQuery(route`/v1/corpora/${corpus}/known`, query));
  return new Map(items.map((item) => [item.rank, item]));
}

/** `loaded`, until the termbase changes. */
export function useKnown(termbase: string, loaded: KnownRanks, load: () => Promise<KnownRanks>): KnownRanks {
  const [state, setState] = useState({ after: loaded, known: loaded });
  useFresh(termbase, async () => {
    const known = await load();
    return () => setState({ after: loaded, known });
  });
  return state.after === loaded ? state.known : loaded;
}

export function KnownBadge({ known }: { known: Known | undefined }): JSX.Element | null {
  return known ? <Badge>{known.status === 'forbidden' ? 'forbidden' : 'known'}</Badge> : null;
}

/** The entry that a row is known by. It is fetched again whenever `known` is. */
export function useKnownEntry(termbase: string, known: Known | undefined): Entry | undefined {
  const last = useRef({ known, round: 0 });
  if (last.current.known !== known) last.current = { known, round: last.current.round + 1 };
  const load = (): Promise<Entry> => get(route`/v1/termbases/${termbase}/entries/${known?.entry ?? ''}`);
  const { value } = useResource(known && String(last.current.round), load, { delay: SETTLE_MILLISECONDS });
  return value?.id === known?.entry ? value : undefined;
}

export function KnownEntry({ corpus, entry }: { corpus: string; entry: Entry }): JSX.Element {
  return (
    <section class="known">
      <header class="row">
        <h3>In the termbase</h3>
        <Link to={withQuery(route`/corpora/${corpus}/termbase`, { entry: entry.id })}>Open the entry</Link>
      </header>
      <dl class="kept">
        {entry.sections.map(({ language }) => (
          <div key={language}>
            <dt>{languageName(language)}</dt>
            <dd>
              <TermList entry={entry} language={language} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
