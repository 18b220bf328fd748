// What the page reads of the public API. /openapi.json has the whole of each.

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export interface Access {
  scope: 'read' | 'write' | 'admin';
  needsToken: boolean;
}

export interface Corpus {
  name: string;
  language: string | null;
  documents: number;
  words: number;
  updatedAt: string;
}

export interface CorpusDocument {
  id: number;
  name: string;
  size: number;
  status: 'pending' | 'read' | 'failed';
  language: string | null;
  error: string | null;
  warnings: string[];
}

export interface Job<Result = unknown> {
  id: string;
  type: string;
  corpus: string | null;
  status: 'queued' | 'running' | 'completed' | 'failed' | 'cancelled';
  progress: number;
  stages: { name: string; status: string; done: number; total: number }[];
  waitingFor: string | null;
  warnings: { file: string | null; message: string }[];
  error: string | null;
  result: Result;
  createdAt: string;
  startedAt: string | null;
  finishedAt: string | null;
}

export type Verdict = 'accepted' | 'rejected';

export interface Review {
  verdict: Verdict | null;
  preferred: string | null;
  note: string | null;
  definition: string | null;
}

export interface Decision extends Review {
  form: string;
  decidedAt: string;
}

export interface Outline {
  ranking: { id: number; cutoff: number; options: Record<string, unknown> };
  terms: [
    term: string,
    score: number,
    frequency: number,
    documents: number,
    isName: boolean,
    forms: string[],
  ][];
}

export interface Constituent {
  text: string;
  head?: Constituent;
  modifier?: Constituent;
  position?: 'before' | 'after';
  link?: string;
}

export interface Term {
  rank: number;
  variants: { text: string; frequency: number }[];
  weights: Record<string, number>;
  parts: Record<string, number>;
  structure: Constituent;
  broader: { term: string; rank: number }[];
  narrower: { term: string; rank: number }[];
}

export interface Context {
  before: string;
  match: string;
  after: string;
  document: string;
}

export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

export interface Glossary {
  source: string;
  target: string;
  entries: number;
  inconsistent: number;
  createdAt: string;
}

export interface Translation {
  target: string;
  probability: number;
  frequency: number;
  verdict: Verdict | null;
  examples: { source: Excerpt; target: Excerpt }[];
}

export interface GlossaryEntry {
  rank: number;
  source: string;
  frequency: number;
  inconsistent: boolean;
  verdict: Verdict | null;
  translations: Translation[];
}

export interface Dictionary {
  name: string;
  sourceLanguage: string;
  targetLanguage: string;
  statistics: { entries: number };
}

export interface DictionaryEntry {
  word: string;
  count: number;
  translations: { word: string; probability: number }[];
}
