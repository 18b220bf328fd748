import type { CandidatePartition, CorpusSize } from '../../core/terms/candidate.ts';
import type { Decisions } from '../../core/terms/ranked-term.ts';
import { corpusById } from '../../db/corpora/corpora.ts';
import { scratchParts } from '../../db/jobs/exchange.ts';
import { decidedForms } from '../../db/terms/decisions.ts';
import { latestExtraction } from '../../db/terms/extractions.ts';
import { decodePartition } from '../../storage/codecs/candidates.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { FilteredPartition } from '../filtering/filter-partition.ts';

export interface FilteredCorpus {
  extractionId: number;
  corpus: CorpusSize;
  partitions: CandidatePartition[];
  /** A line for each candidate that a rule rejected. */
  log: string;
  decisions: Decisions;
}

/** What the filter stage left for this job. */
export async function loadFiltered({ sql, jobId, corpusId }: TaskContext<unknown>): Promise<FilteredCorpus> {
  const [{ language }, { id, words, texts }, decisions] = await Promise.all([
    corpusById(sql, corpusId),
    latestExtraction(sql, corpusId),
    decidedForms(sql, corpusId),
  ]);
  const partitions: CandidatePartition[] = [];
  let log = '';
  for await (const part of scratchParts<FilteredPartition>(sql, jobId, 'filtered')) {
    partitions.push(decodePartition(part.partition));
    log += part.log;
  }
  return {
    extractionId: id,
    corpus: { language: language as string, words, texts },
    log,
    partitions,
    decisions,
  };
}
