import { type BothSides, onBothSides } from '../../../core/alignment/bitext.ts';
import { skipReason } from '../../../core/alignment/screening.ts';
import { CODE_MARK, segmentOf } from '../../../core/alignment/segment.ts';
import { UsageError } from '../../../core/errors.ts';
import { MOST_TERMS, sourceTermsOf } from '../../../core/glossaries/source-terms.ts';
import { TaggedSideBuilder, tagSegment } from '../../../core/glossaries/tagged-side.ts';
import type { TaggingAnalyser } from '../../../core/tagging/tagging-analyser.ts';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { frequencyHistogram, mergeCandidates } from '../../../core/terms/candidates/merge.ts';
import { wordCount } from '../../../core/text/token-stream.ts';
import { analyserFromModel, loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { encodePartition } from '../../../storage/codecs/candidates.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { candidateSettings } from '../../extraction/find-candidates.ts';
import { guessingVocabulary } from '../../extraction/vocabulary.ts';
import { loadFiltered, orderCandidates, saveRulesLog } from '../../weighting/order-candidates.ts';
import { TEXTS, type TokenisedShard } from '../alignment/channels.ts';
import { storeBitext } from '../alignment/tokenise.ts';
import { CANDIDATES, HISTOGRAMS, MERGED, TAGGED, TERMS } from './channels.ts';
import { type GlossaryOptions, primaryLanguages, termPartitions } from './options.ts';
import { sourceCandidates } from './source.ts';

type Context = TaskContext<GlossaryOptions>;

/** The corpus's own tagger serves the side that is in its language. */
async function analysersFor({ corpus }: Context, languages: BothSides<string>): Promise<TaggingAnalyser[]> {
  const model = await corpus.tagger();
  const own = model && analyserFromModel(model, 'the tagger');
  if (own && !languages.includes(own.language))
    throw new UsageError(`the tagger is for ${own.language}, but the text is in ${languages.join(' and ')}`);
  return Promise.all(
    languages.map((language) => (own?.language === language ? own : loadAnalyser(language))),
  );
}

/** Tags both sides of a shard, hands their words to the aligner, and finds the source's term candidates. */
export async function tagShard(context: Context, part: number): Promise<TokenisedShard> {
  const { exchange, options } = context;
  const texts = await exchange.get(TEXTS, { part });
  const languages = await primaryLanguages(context);
  const analysers = await analysersFor(context, languages);
  if (part === 0) for (const { notice } of analysers) if (notice) context.warn(notice);

  const builders = onBothSides(() => new TaggedSideBuilder());
  function* pairs(): Generator<BothSides<string[]>> {
    for (let unit = 0; unit < texts[0].length; unit++) {
      const segments = onBothSides((side) => segmentOf(texts[side][unit]));
      const sentences = onBothSides((side) => tagSegment(segments[side], analysers[side]));
      const forms = onBothSides((side) =>
        sentences[side]
          .flatMap((tokens) => tokens.map(({ form }) => form))
          .filter((form) => form !== CODE_MARK),
      );
      const isSkipped = skipReason(forms, options.maxLength) !== undefined;
      for (const side of [0, 1])
        builders[side].add(isSkipped ? '' : segments[side].text, isSkipped ? [] : sentences[side]);
      yield forms;
    }
  }
  const skipped = await storeBitext(context, part, pairs());
  const sides = onBothSides((side) => builders[side].build());
  await exchange.put(TAGGED, sides, { part });

  const { stream } = sides[0];
  const parts = collectCandidates(
    stream,
    { id: part, splitText: null },
    await candidateSettings(languages[0], options),
    await termPartitions(context),
  );
  await exchange.shuffle(CANDIDATES, part, parts);
  return { ...skipped, words: wordCount(stream), texts: stream.segments.length };
}

export async function mergeSourceCandidates({ corpus, exchange }: Context, part: number): Promise<void> {
  const parts = await exchange.gather(CANDIDATES, part);
  const { partition } = mergeCandidates(parts, await guessingVocabulary(corpus, parts[0]?.language));
  await exchange.put(MERGED, encodePartition(partition), { part });
  await exchange.put(HISTOGRAMS, frequencyHistogram(partition), { part });
}

export async function rankSourceTerms(context: Context): Promise<{ rulesLog?: string }> {
  const filtered = await loadFiltered(context, sourceCandidates);
  const decisions = await context.rankings.decisions();
  // An accepted term may lie anywhere in the ranking.
  const order = await orderCandidates(context, filtered, decisions.length > 0 ? 'all' : MOST_TERMS);
  decisions.sort((a, b) => b.decidedAt.getTime() - a.decidedAt.getTime());
  await context.exchange.put(TERMS, sourceTermsOf(order, decisions));
  return { rulesLog: await saveRulesLog(context, filtered.log) };
}
