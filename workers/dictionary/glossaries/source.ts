import { decodePartition } from '../../../storage/codecs/candidates.ts';
import type { CandidateSource } from '../../extraction/source.ts';
import { FIND, HISTOGRAMS, MERGED } from './channels.ts';
import { type GlossaryOptions, minCountOf, primaryLanguages } from './options.ts';

/** The candidates of a memory's source side. */
export const sourceCandidates: CandidateSource<GlossaryOptions> = {
  histograms: ({ exchange }) => exchange.gather(HISTOGRAMS),
  partition: async ({ exchange }, part) => decodePartition(await exchange.get(MERGED, { part })),
  async size(context) {
    const [language] = await primaryLanguages(context);
    const size = { language, words: 0, texts: 0 };
    for (const { words, texts } of await context.outputs(FIND)) {
      size.words += words;
      size.texts += texts;
    }
    return size;
  },
  leastFrequency: minCountOf,
};
