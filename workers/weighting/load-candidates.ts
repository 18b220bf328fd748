import type { CandidatePartition, CorpusSize } from '../../core/terms/candidate.ts';
import type { Decisions } from '../../core/terms/ranked-term.ts';
import { corpusById } from '../../db/corpora.ts';
import { decidedForms } from '../../db/decisions.ts';
import { latestExtraction } from '../../db/extractions.ts';
import { scratchParts } from '../../db/scratch.ts';
import type { FilteredPartition } from '../filtering/filter-partition.ts';
import type { TaskContext } from '../jobs/definition.ts';

export interface FilteredCorpus {
  extractionId: number;
  corpus: CorpusSize;
  filtered: FilteredPartition[];
  partitions: CandidatePartition[];
  decisions: Decisions;
}

/** What the filter stage left for this job. */
export async function loadFiltered({ sql, jobId, corpusId }: TaskContext<unknown>): Promise<FilteredCorpus> {
  const [{ language }, { id, words, texts }, decisions] = await Promise.all([
    corpusById(sql, corpusId),
    latestExtraction(sql, corpusId),
    decidedForms(sql, corpusId),
  ]);
  const filtered: FilteredPartition[] = [];
  for await (const part of scratchParts<FilteredPartition>(sql, jobId, 'filtered')) filtered.push(part);
  const partitions = filtered.map(({ partition }) => partition);
  return {
    extractionId: id,
    corpus: { language: language as string, words, texts },
    filtered,
    partitions,
    decisions,
  };
}
