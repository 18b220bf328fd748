import type { BothSides } from '../../../core/alignment/bitext.ts';
import { entryOf, rankEntries } from '../../../core/glossaries/entries.ts';
import type { GlossaryEntry } from '../../../core/glossaries/entry.ts';
import { pairTerms } from '../../../core/glossaries/pairing.ts';
import { type Rendering, RenderingSums } from '../../../core/glossaries/rendering.ts';
import type { SourceTerm } from '../../../core/glossaries/source-terms.ts';
import type { TaggedSide } from '../../../core/glossaries/tagged-side.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import type { CandidatePart } from '../../../core/terms/candidate.ts';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { insertGlossary } from '../../../db/glossaries/glossaries.ts';
import { getScratch, putScratch, scratchParts } from '../../../db/jobs/exchange.ts';
import { type TaskContext, upTo } from '../../contract/definition.ts';
import { parallelText } from '../alignment/layout.ts';
import { linkShard } from '../alignment/train.ts';
import { type GlossaryOptions, minCountOf, primaryLanguages, termPartitions } from './settings.ts';

type Context = TaskContext<GlossaryOptions>;

function loadTerms({ sql, jobId }: Context): Promise<SourceTerm[]> {
  return getScratch(sql, jobId, { name: 'terms' });
}

/** Links a shard's words, and follows the links from each occurrence of a source term. */
export async function pairShard(context: Context, part: number): Promise<void> {
  const { sql, jobId } = context;
  const { links } = await linkShard(context, part);
  const partitions = upTo(await termPartitions(context));
  const [, language] = await primaryLanguages(context);
  const [source, target] = await getScratch<BothSides<TaggedSide>>(sql, jobId, { name: 'tagged', part });
  const sourceCandidates = await Promise.all(
    partitions.map((partition) =>
      getScratch<CandidatePart>(sql, jobId, { name: 'candidates', partition, part }),
    ),
  );
  const targetCandidates = collectCandidates(target.stream, { id: part, splitText: null }, { language }, 1);
  const renderings = pairTerms(
    [
      { ...source, candidates: sourceCandidates },
      { ...target, candidates: targetCandidates },
    ],
    links,
    await loadTerms(context),
    languageOf(language),
  );
  for (const partition of partitions) {
    const share = renderings.filter(({ term }) => term % partitions.length === partition);
    await putScratch(sql, jobId, { name: 'renderings', partition, part }, share);
  }
}

export async function buildEntries(context: Context, partition: number): Promise<void> {
  const { sql, jobId } = context;
  const sums = new RenderingSums();
  for await (const renderings of scratchParts<Rendering[]>(sql, jobId, 'renderings', partition))
    for (const rendering of renderings) sums.add(rendering);
  const [terms, minCount] = [await loadTerms(context), await minCountOf(context)];
  const entries = sums.byTerm().flatMap((ofTerm) => entryOf(terms[ofTerm[0].term], ofTerm, minCount) ?? []);
  await putScratch(sql, jobId, { name: 'entries', part: partition }, entries);
}

export async function storeGlossary(context: Context): Promise<void> {
  const { sql, jobId, corpusId } = context;
  const parts: GlossaryEntry[][] = [];
  for await (const part of scratchParts<GlossaryEntry[]>(sql, jobId, 'entries')) parts.push(part);
  const { entries, cutoff } = rankEntries(parts.flat());
  const [source, target] = (await parallelText(context)).languages;
  await insertGlossary(sql, { corpusId, source, target, cutoff }, entries);
}
