import { MOST_TERMS } from '../../../core/glossaries/source-terms.ts';
import type { CandidateSource } from '../../extraction/source.ts';
import { FIND, HISTOGRAMS, MERGED } from './channels.ts';
import { type GlossaryOptions, minCountOf, primaryLanguages } from './options.ts';

/** The candidates of a memory's source side. */
export const sourceCandidates: CandidateSource<GlossaryOptions> = {
  isDetailed: () => false,
  async wanted({ rankings }) {
    // An accepted term may lie anywhere in the ranking, but is never rare.
    const isJudged = (await rankings.decisions({ limit: 1 })).length > 0;
    return { keep: isJudged ? 'all' : MOST_TERMS, keepRare: MOST_TERMS };
  },
  histograms: ({ exchange }) => exchange.gather(HISTOGRAMS),
  partition: ({ exchange }, part) => exchange.get(MERGED, { part }),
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
