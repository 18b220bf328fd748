import type { Side } from '../../../core/alignment/bitext.ts';
import { entryOf } from '../../../core/glossaries/entries.ts';
import type { AnalysedSide } from '../../../core/glossaries/linked-shard.ts';
import { pairTerms } from '../../../core/glossaries/pairing.ts';
import { rankEntries } from '../../../core/glossaries/ranking.ts';
import { type Rendering, RenderingSums } from '../../../core/glossaries/rendering.ts';
import type { SourceTerm } from '../../../core/glossaries/source-terms.ts';
import { languageOf } from '../../../core/languages/registry.ts';
import { loadReference } from '../../../formats/weighting/references/load.ts';
import { decodeRenderings, encodeRenderings } from '../../../storage/codecs/renderings.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { upTo } from '../../contract/partitions.ts';
import { candidateSettings } from '../../extraction/find-candidates.ts';
import { namesTermbase } from '../../extraction/options.ts';
import { PLACES } from '../alignment/channels.ts';
import { parallelText } from '../alignment/layout.ts';
import { linkShard } from '../alignment/link.ts';
import { ENTRIES, RENDERINGS, SEGMENTS } from './channels.ts';
import { type GlossaryOptions, minCountOf, primaryLanguages, termPartitions } from './options.ts';
import { loadSide, withSourceTerms } from './terms.ts';

type Context = TaskContext<GlossaryOptions>;

/** Links a shard's words, and follows the links from each occurrence of a source term. */
export function pairShard(context: Context, part: number): Promise<void> {
  return withSourceTerms(context, (terms) => pairWith(context, part, terms));
}

async function pairWith(context: Context, part: number, terms: readonly SourceTerm[]): Promise<void> {
  const { exchange } = context;
  const links = await linkShard(context, part);
  const languages = await primaryLanguages(context);
  const analysed = async (side: Side): Promise<AnalysedSide> => ({
    ...(await loadSide(context, part, side)),
    texts: await exchange.get(SEGMENTS, { partition: side, part }),
    language: languageOf(languages[side]),
    settings: side === 0 ? await candidateSettings(languages[side], context.options) : {},
  });
  const renderings = pairTerms(
    [await analysed(0), await analysed(1)],
    links,
    terms,
    await exchange.get(PLACES, { part }),
  );
  const shares = upTo(await termPartitions(context)).map((): Rendering[] => []);
  for (const rendering of renderings) shares[rendering.term % shares.length].push(rendering);
  await exchange.shuffle(RENDERINGS, part, shares.map(encodeRenderings));
}

export async function buildEntries(context: Context, partition: number): Promise<void> {
  const { exchange } = context;
  const sums = new RenderingSums();
  for await (const renderings of exchange.parts(RENDERINGS, partition))
    for (const rendering of decodeRenderings(renderings)) sums.add(rendering);
  const minCount = await minCountOf(context);
  const [, code] = await primaryLanguages(context);
  const { wordProbability } = await loadReference(code);
  const target = { language: languageOf(code), isKnown: (word: string) => wordProbability(word) > 0 };
  await withSourceTerms(context, (terms) => {
    const entries = sums
      .byTerm()
      .flatMap((ofTerm) => entryOf(terms[ofTerm[0].term], ofTerm, minCount, target) ?? []);
    return exchange.put(ENTRIES, entries, { part: partition });
  });
}

export async function storeGlossary(context: Context): Promise<void> {
  const parts = await context.exchange.gather(ENTRIES);
  const { entries, cutoff } = rankEntries(parts.flat());
  const [source, target] = (await parallelText(context)).languages;
  if (namesTermbase(context.options))
    await (await import('../../extraction/termbase.ts')).markPairs(context, [source, target], entries);
  await context.glossaries.save({ source, target, cutoff }, entries);
}
