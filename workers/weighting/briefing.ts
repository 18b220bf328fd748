import type { Background } from '../../core/weighting/candidate-set.ts';
import { restoreBackground } from '../../core/weighting/stored-background.ts';
import type { JobContext } from '../contract/definition.ts';
import { Kept } from '../contract/kept.ts';
import { BRIEFING, type Briefing } from './channels.ts';
import { referenceWith } from './reference.ts';

export type ReadBriefing = Omit<Briefing, 'background' | 'frequencies'> & { background: Background };

/** A background makes objects of the words that it meets. With this many it starts again, so as not to hold them all. */
const MOST_WORDS = 50_000;

const kept = new Kept<{ stored: Briefing; briefing?: ReadBriefing }>();

export function forgetBriefing(): void {
  kept.forget();
}

async function restored({ background: stored, frequencies, ...rest }: Briefing): Promise<ReadBriefing> {
  const background = restoreBackground(stored, await referenceWith(stored.corpus.language, frequencies));
  return { ...rest, background };
}

/** Partitions have most of their words in common, so a process keeps the briefing for its next task. */
export function withBriefing<Result>(
  { exchange }: JobContext<unknown>,
  id: string,
  use: (briefing: ReadBriefing) => Promise<Result>,
): Promise<Result> {
  const load = async () => ({ stored: await exchange.get(BRIEFING) });
  return kept.with(id, load, async (held) => {
    if (!held.briefing || held.briefing.background.lexicon.size >= MOST_WORDS)
      held.briefing = await restored(held.stored);
    return use(held.briefing);
  });
}
