import { type BothSides, onBothSides } from '../../../core/alignment/bitext.ts';
import { type SkipCounts, skipReason } from '../../../core/alignment/screening.ts';
import { CODE_MARK, segmentOf } from '../../../core/alignment/segment.ts';
import { MOST_TERMS, sourceTermsOf, withinBudget } from '../../../core/glossaries/source-terms.ts';
import { TaggedSideBuilder, tagSegment } from '../../../core/glossaries/tagged-side.ts';
import type { CandidatePart, CandidatePartition } from '../../../core/terms/candidate.ts';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { filterCandidates } from '../../../core/terms/candidates/filter.ts';
import { mergeCandidates } from '../../../core/terms/candidates/merge.ts';
import { wordCount } from '../../../core/text/token-stream.ts';
import { rankTerms } from '../../../core/weighting/rank.ts';
import { putScratch, scratchParts } from '../../../db/jobs/exchange.ts';
import { loadAnalyser } from '../../../formats/tagging/models/analyser.ts';
import { loadReference } from '../../../formats/weighting/references/load.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { loadTexts, storeBitext } from '../alignment/tokenise.ts';
import { type GlossaryOptions, minCountOf, primaryLanguages, termPartitions } from './settings.ts';

type Context = TaskContext<GlossaryOptions>;

interface TaggedShardSize extends SkipCounts {
  words: number;
  texts: number;
}

/** Tags both sides of a shard, hands their words to the aligner, and finds the source's term candidates. */
export async function tagShard(context: Context, part: number): Promise<TaggedShardSize> {
  const { sql, jobId, options } = context;
  const texts = await loadTexts(context, part);
  const languages = await primaryLanguages(context);
  const analysers = await Promise.all(languages.map((language) => loadAnalyser(language)));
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
  await putScratch(sql, jobId, { name: 'tagged', part }, sides);

  const { stream } = sides[0];
  const parts = collectCandidates(
    stream,
    { id: part, splitText: null },
    { language: languages[0] },
    await termPartitions(context),
  );
  for (const [partition, candidates] of parts.entries())
    await putScratch(sql, jobId, { name: 'candidates', partition, part }, candidates);
  return { ...skipped, words: wordCount(stream), texts: stream.segments.length };
}

export async function mergeSourceCandidates(context: Context, partition: number): Promise<void> {
  const { sql, jobId } = context;
  const parts: CandidatePart[] = [];
  for await (const part of scratchParts<CandidatePart>(sql, jobId, 'candidates', partition)) parts.push(part);
  const filtered = filterCandidates(mergeCandidates(parts).partition, {
    minFrequency: await minCountOf(context),
  });
  const kept = withinBudget(filtered.partition, await termPartitions(context));
  await putScratch(sql, jobId, { name: 'merged candidates', part: partition }, kept);
}

export async function rankSourceTerms(context: Context): Promise<void> {
  const { sql, jobId } = context;
  const [language] = await primaryLanguages(context);
  const corpus = { language, words: 0, texts: 0 };
  for (const { words, texts } of await context.outputs<TaggedShardSize>('tokenise')) {
    corpus.words += words;
    corpus.texts += texts;
  }
  const partitions: CandidatePartition[] = [];
  for await (const partition of scratchParts<CandidatePartition>(sql, jobId, 'merged candidates'))
    partitions.push(partition);
  const ranking = rankTerms(partitions, corpus, {
    reference: await loadReference(language),
    keep: MOST_TERMS,
  });
  await putScratch(sql, jobId, { name: 'terms' }, sourceTermsOf(ranking));
}
