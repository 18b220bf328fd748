// What the API sends, taken from its own schemas. Only types cross over: the page holds none of the server's code.
import type { ZodType, z } from 'zod';
import type { AdequacyReport as Adequacy } from '../../../core/adequacy/report.ts';
import type { additionSchema, corpusSchema, documentSchema } from '../../api/corpora/schemas.ts';
import type { lookUpSchema, scheduleSchema, sourceSchema } from '../../api/df/schemas.ts';
import type {
  entrySchema as dictionaryEntrySchema,
  dictionarySchema,
} from '../../api/dictionaries/schemas.ts';
import type { recognitionSchema } from '../../api/files/schemas.ts';
import type { entrySchema as glossaryEntrySchema, glossarySchema } from '../../api/glossaries/schemas.ts';
import type { jobSchema } from '../../api/jobs/view.ts';
import type { correctionSchema, memorySchema, pairSchema } from '../../api/memories/schemas.ts';
import type { accessSchema, clusterSchema } from '../../api/operations/schemas.ts';
import type { concordanceLine, patternSearch } from '../../api/queries/schemas.ts';
import type * as termbases from '../../api/termbases/schemas.ts';
import type {
  contextSchema,
  decisionSchema,
  outlineSchema,
  reviewSchema,
  termDetailSchema,
} from '../../api/terms/schemas.ts';
import type { treeSchema } from '../../api/treebanks/schemas.ts';

export type { Page } from '../../api/paging.ts';

/** A value after its way through JSON, on which dates become strings. */
type Json<Value> = Value extends Date
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Json<Value[Key]> }
    : Value;

type Sent<Schema extends ZodType> = Json<z.output<Schema>>;

export type Access = Sent<typeof accessSchema>;
export type Cluster = Sent<typeof clusterSchema>;
export type Job<Result = unknown> = Omit<Sent<typeof jobSchema>, 'result'> & { result: Result };

export type Corpus = Sent<typeof corpusSchema>;
export type CorpusDocument = Sent<typeof documentSchema>;
export type Addition = Sent<typeof additionSchema>;

export type Outline = Sent<typeof outlineSchema>;
export type Term = Sent<typeof termDetailSchema>;
export type Constituent = Term['structure'];
export type Context = Sent<typeof contextSchema>;
export type Review = Sent<typeof reviewSchema>;
export type Verdict = NonNullable<Review['verdict']>;
export type Decision = Sent<typeof decisionSchema>;

export type Glossary = Sent<typeof glossarySchema>;
export type GlossaryEntry = Sent<typeof glossaryEntrySchema>;
export type Translation = GlossaryEntry['translations'][number];
export type Excerpt = Translation['examples'][number]['source'];

export type Memory = Sent<typeof memorySchema>;
export type MemoryPair = Sent<typeof pairSchema>;
export type PairPiece = z.input<typeof correctionSchema>['with'][number];

export type FileKind = Sent<typeof recognitionSchema>['kind'];

export type Termbase = Sent<typeof termbases.termbaseSchema>;
export type Entry = Sent<typeof termbases.entrySchema>;
export type EntrySection = Entry['sections'][number];
export type EntryTerm = EntrySection['terms'][number];
export type EntryPatch = Omit<z.input<typeof termbases.editSchema>, 'version'>;
export type EntryContext = Sent<typeof termbases.entryContextSchema>;
export type Saved = Sent<typeof termbases.savedSchema>;
export type Conflict = Sent<typeof termbases.conflictSchema>;
export type Clash = Sent<typeof termbases.clashSchema>;
export type Change = Sent<typeof termbases.changeSchema>;
export type Revision = Sent<typeof termbases.revisionSchema>;
export type Import = Sent<typeof termbases.importSchema>;
export type ExportReport = Sent<typeof termbases.reportSchema>;
export type Tool = Sent<typeof termbases.toolSchema>;
export type Known = Sent<typeof termbases.knownSchema>;

export type Dictionary = Sent<typeof dictionarySchema>;
export type DictionaryEntry = Sent<typeof dictionaryEntrySchema>;

export type ConcordanceLine = Sent<typeof concordanceLine>;
export type PatternSearch = Sent<typeof patternSearch>;
export type Tree = Sent<typeof treeSchema>;

export type DfSource = Sent<typeof sourceSchema>;
export type DfLookUp = Sent<typeof lookUpSchema>;
export type Schedule = Sent<typeof scheduleSchema>;

// The results of jobs have no schema, so theirs are the types that the jobs return.
export type { CheckResult, ReportedFinding as Finding } from '../../../workers/checking/result.ts';
export type { Inspection } from '../../../workers/indexing/inspection.ts';
export type AdequacyReport = Json<Adequacy> & { file: string };
