import type { Background } from '../../core/weighting/candidate-set.ts';
import { restoreBackground } from '../../core/weighting/stored-background.ts';
import type { JobContext } from '../contract/definition.ts';
import { BRIEFING, type Briefing } from './channels.ts';
import { referenceWith } from './reference.ts';

export type ReadBriefing = Omit<Briefing, 'background' | 'frequencies'> & { background: Background };

/** A process that gets no further task of the stage in this time lets go of it. */
const IDLE_MILLISECONDS = 10_000;

let held: { id: string; briefing: ReadBriefing; timer?: NodeJS.Timeout } | undefined;

export function forgetBriefing(): void {
  clearTimeout(held?.timer);
  held = undefined;
}

async function read({ exchange }: JobContext<unknown>): Promise<ReadBriefing> {
  const { background, frequencies, ...rest } = await exchange.get(BRIEFING);
  const reference = await referenceWith(background.corpus.language, frequencies);
  return { ...rest, background: restoreBackground(background, reference) };
}

/** Reading the briefing takes longer than scoring a partition, so a process keeps it for its next task. */
export async function withBriefing<Result>(
  context: JobContext<unknown>,
  id: string,
  use: (briefing: ReadBriefing) => Promise<Result>,
): Promise<Result> {
  const kept = held?.id === id ? held.briefing : undefined;
  forgetBriefing();
  const briefing = kept ?? (await read(context));
  const result = await use(briefing);
  briefing.background.lexicon.trim();
  forgetBriefing();
  held = { id, briefing, timer: setTimeout(forgetBriefing, IDLE_MILLISECONDS).unref() };
  return result;
}
