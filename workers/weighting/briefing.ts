import type { Background } from '../../core/weighting/candidate-set.ts';
import { restoreBackground } from '../../core/weighting/stored-background.ts';
import type { JobContext } from '../contract/definition.ts';
import { BRIEFING, type Briefing } from './channels.ts';
import { referenceWith } from './reference.ts';

export type ReadBriefing = Omit<Briefing, 'background' | 'frequencies'> & {
  background: Background;
};

/** A process that gets no further task of the stage in this time lets go of it. */
const IDLE_MILLISECONDS = 10_000;

/** A background makes objects of the words that it meets. With this many it starts again, so as not to hold them all. */
const MOST_WORDS = 50_000;

let held: { id: string; stored: Briefing; briefing: ReadBriefing; timer: NodeJS.Timeout } | undefined;

export function forgetBriefing(): void {
  clearTimeout(held?.timer);
  held = undefined;
}

async function restored({ background: stored, frequencies, ...rest }: Briefing): Promise<ReadBriefing> {
  const background = restoreBackground(stored, await referenceWith(stored.corpus.language, frequencies));
  return { ...rest, background };
}

/** Partitions have most of their words in common, so a process keeps the briefing for its next task. */
export async function withBriefing<Result>(
  { exchange }: JobContext<unknown>,
  id: string,
  use: (briefing: ReadBriefing) => Promise<Result>,
): Promise<Result> {
  const kept = held?.id === id ? held : undefined;
  forgetBriefing();
  const stored = kept?.stored ?? (await exchange.get(BRIEFING));
  const briefing =
    kept && kept.briefing.background.lexicon.size < MOST_WORDS ? kept.briefing : await restored(stored);
  const result = await use(briefing);
  forgetBriefing();
  held = { id, stored, briefing, timer: setTimeout(forgetBriefing, IDLE_MILLISECONDS).unref() };
  return result;
}
