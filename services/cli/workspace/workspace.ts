import type { Chunks } from '../../../formats/exports/formats.ts';
import type { InputFile } from '../../../formats/io/input-file.ts';
import type { NgramCount } from '../../../storage/ngrams.ts';
import type { CorpusJobName, ResultOf } from '../../../workers/jobs/corpus-jobs.ts';
import type { GlossaryRequest } from '../../../workers/results/glossary.ts';
import type { MemoryRequest } from '../../../workers/results/memory.ts';
import type { NgramFilter } from '../../../workers/results/ngrams.ts';
import type { ConcordanceQuery } from '../../../workers/results/search.ts';
import type { ExportRequest } from '../../../workers/results/term-rows.ts';
import type { YateaRequest } from '../../../workers/results/yatea.ts';

export type ConcordanceRow = Record<'left' | 'match' | 'right' | 'document', string> & { offset: number };

/** A command's corpus, with the jobs to run on it and their results: behind the API, or in a temporary folder. */
export interface Workspace {
  /** Shows the job's progress and warnings. */
  run<Name extends CorpusJobName>(type: Name, options: object): Promise<ResultOf<Name>>;
  /** Returns the id by which a job's options name the file. */
  addFile(file: InputFile): Promise<string>;
  file(id: string): AsyncIterable<Uint8Array>;
  /** For a job's file that nobody will ask for again. */
  deleteFile(id: string): Promise<void>;
  terms(request: ExportRequest): Chunks;
  yatea(request: YateaRequest): Chunks;
  glossary(request: GlossaryRequest): Chunks;
  memory(request: MemoryRequest): Chunks;
  concordance(query: ConcordanceQuery, most?: number): AsyncIterable<ConcordanceRow>;
  ngrams(filter: NgramFilter, most?: number): AsyncIterable<NgramCount>;
  countPhrases(phrases: string[]): Promise<NgramCount[]>;
}
