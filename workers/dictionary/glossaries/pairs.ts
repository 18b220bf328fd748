import { entryOf } from '../../../core/glossaries/entries.ts';
import { pairTerms } from '../../../core/glossaries/pairing.ts';
import { rankEntries } from '../../../core/glossaries/ranking.ts';
import { RenderingSums } from '../../../core/glossaries/rendering.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { collectCandidates } from '../../../core/terms/candidates/collect.ts';
import { loadReference } from '../../../formats/weighting/references/load.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { upTo } from '../../contract/partitions.ts';
import { namesTermbase } from '../../extraction/options.ts';
import { PLACES } from '../alignment/channels.ts';
import { parallelText } from '../alignment/layout.ts';
import { linkShard } from '../alignment/train.ts';
import { CANDIDATES, ENTRIES, RENDERINGS, SEGMENTS, TERMS } from './channels.ts';
import { type GlossaryOptions, minCountOf, primaryLanguages, termPartitions } from './options.ts';
import { loadSide } from './terms.ts';

type Context = TaskContext<GlossaryOptions>;

/** Links a shard's words, and follows the links from each occurrence of a source term. */
export async function pairShard(context: Context, part: number): Promise<void> {
  const { exchange } = context;
  const { links } = await linkShard(context, part);
  const partitions = upTo(await termPartitions(context));
  const [sourceLanguage, language] = await primaryLanguages(context);
  const [source, target] = [await loadSide(context, part, 0), await loadSide(context, part, 1)];
  const textsOf = (side: number) => exchange.get(SEGMENTS, { partition: side, part });
  const sourceCandidates = await exchange.shuffled(CANDIDATES, part);
  const targetCandidates = collectCandidates(target.stream, { id: part, splitText: null }, { language }, 1);
  const renderings = pairTerms(
    [
      {
        ...source,
        texts: await textsOf(0),
        candidates: sourceCandidates,
        language: languageOf(sourceLanguage),
      },
      { ...target, texts: await textsOf(1), candidates: targetCandidates, language: languageOf(language) },
    ],
    links,
    await exchange.get(TERMS),
    await exchange.get(PLACES, { part }),
  );
  const shares = partitions.map((partition) =>
    renderings.filter(({ term }) => term % partitions.length === partition),
  );
  await exchange.shuffle(RENDERINGS, part, shares);
}

export async function buildEntries(context: Context, partition: number): Promise<void> {
  const { exchange } = context;
  const sums = new RenderingSums();
  for await (const renderings of exchange.parts(RENDERINGS, partition))
    for (const rendering of renderings) sums.add(rendering);
  const [terms, minCount] = [await exchange.get(TERMS), await minCountOf(context)];
  const [, code] = await primaryLanguages(context);
  const { wordProbability } = await loadReference(code);
  const target = { language: languageOf(code), isKnown: (word: string) => wordProbability(word) > 0 };
  const entries = sums
    .byTerm()
    .flatMap((ofTerm) => entryOf(terms[ofTerm[0].term], ofTerm, minCount, target) ?? []);
  await exchange.put(ENTRIES, entries, { part: partition });
}

export async function storeGlossary(context: Context): Promise<void> {
  const parts = await context.exchange.gather(ENTRIES);
  const { entries, cutoff } = rankEntries(parts.flat());
  const [source, target] = (await parallelText(context)).languages;
  if (namesTermbase(context.options))
    await (await import('../../extraction/termbase.ts')).markPairs(context, [source, target], entries);
  await context.glossaries.save({ source, target, cutoff }, entries);
}
