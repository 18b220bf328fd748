import { addUsage, emptyUsage } from '../../core/adequacy/from-corpus.ts';
import {
  type AdequacyReport,
  adequacyReport,
  type CountedTerm,
  isListed,
} from '../../core/adequacy/report.ts';
import type { TermMarker } from '../../core/lookup/marker.ts';
import type { Morphology } from '../../core/matching/morphology.ts';
import type { TaskContext } from '../contract/definition.ts';
import { preparedList, USAGE } from '../extraction/adequacy/mark-shards.ts';
import type { AdequacyOptions } from '../extraction/adequacy/options.ts';
import { rankStage } from './stage.ts';

/** The report with the start of each list of terms, and the id of a JSON file that has all of it. */
export interface AdequacyResult extends AdequacyReport {
  file: string;
}

const TERMS_IN_RESULT = 100;
const BATCH = 2000;

async function missingTerms(
  context: TaskContext<AdequacyOptions>,
  { marker, morphology }: { marker: TermMarker; morphology?: Morphology },
): Promise<CountedTerm[]> {
  const { rankings, options } = context;
  const [{ rankingId }] = await context.outputs(rankStage);
  const missing: CountedTerm[] = [];
  for (let afterRank = 0; missing.length < options.missing; afterRank += BATCH) {
    const terms = await rankings.terms(rankingId, { afterRank, limit: BATCH });
    for (const ranked of terms) {
      if (ranked.review?.verdict === 'rejected' || isListed(ranked, marker, morphology)) continue;
      missing.push({ term: ranked.review?.preferred ?? ranked.term, frequency: ranked.frequency });
    }
    if (terms.length < BATCH) break;
  }
  return missing.slice(0, options.missing);
}

export async function reportAdequacy(context: TaskContext<AdequacyOptions>): Promise<AdequacyResult> {
  const { exchange, files, options } = context;
  const list = await preparedList(context);
  const usage = emptyUsage();
  for await (const part of exchange.parts(USAGE)) addUsage(usage, part);
  const report = adequacyReport(usage, list, options.missing > 0 ? await missingTerms(context, list) : []);
  const { id } = await files.write('adequacy.json', [JSON.stringify(report)]);
  return {
    ...report,
    used: report.used.slice(0, TERMS_IN_RESULT),
    unused: report.unused.slice(0, TERMS_IN_RESULT),
    missing: report.missing.slice(0, TERMS_IN_RESULT),
    file: id,
  };
}
