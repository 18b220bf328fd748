import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { hasTermsIn } from '../core/checking/checker.ts';
import type { Finding } from '../core/checking/finding.ts';
import { type EntryMatch, EntryMatcher } from '../core/checking/matches.ts';
import type { CheckSummary } from '../core/checking/summary.ts';
import { InputError } from '../core/errors.ts';
import { describeWarning, type JobWarning } from '../core/job-warning.ts';
import { fileAt, type InputFile } from '../formats/io/input-file.ts';
import { findDocuments } from '../formats/own-outputs/find-documents.ts';
import { loadMorphology } from '../formats/tagging/models/morphology.ts';
import { readTermbase } from '../formats/termbases/read.ts';
import { addDocuments } from '../workers/indexing/add-documents.ts';
import { withLocalRunner } from '../workers/runners/local/runner.ts';

export type { EntryMatch, Finding };

/** A string is a path. */
type Input = string | InputFile;

export interface CheckOptions {
  /** Language codes, where the files do not tell. */
  source?: string;
  target?: string;
  /** Checks each file as a text in this one language. */
  language?: string;
  /** Also reports permitted synonyms that are mixed within a document. */
  inconsistent?: boolean;
}

export interface CheckReport {
  findings: Finding[];
  summary: CheckSummary;
  warnings: string[];
}

const opened = (input: Input): InputFile => (typeof input === 'string' ? fileAt(input) : input);

/** Finds the terminology faults of translations or texts, as `termloom check` does. */
export function checkFiles(inputs: Input[], terms: Input, options: CheckOptions = {}): Promise<CheckReport> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  async function* documents(): AsyncGenerator<InputFile> {
    for (const input of inputs) yield* typeof input === 'string' ? findDocuments([input], { warn }) : [input];
  }
  return withLocalRunner({}, async (runner) => {
    const { files } = runner.storage;
    const additions = await addDocuments(runner.transaction, documents(), { settings: {}, replace: false });
    for (const { name, message } of additions) if (message) warn(`${name}: ${message}`);
    const termFile = opened(terms);
    const { id } = await files.write(termFile.name, termFile.open());
    const observer = { warn: (warning: JobWarning) => warn(describeWarning(warning)) };
    const { file, rows, reports, description, ...summary } = await runner.run(
      'check',
      { ...options, terms: [id] },
      observer,
    );
    const findings: Finding[] = [];
    for await (const line of createInterface({ input: Readable.from((await files.open(file)).open()) }))
      findings.push(JSON.parse(line));
    return { findings, summary, warnings };
  });
}

/** Gives a function that finds the entries that a passage in the `source` language needs. */
export async function createEntryMatcher(
  terms: Input,
  { source, target }: { source: string; target?: string },
): Promise<(text: string) => EntryMatch[]> {
  const file = opened(terms);
  const { entries } = await readTermbase(file, { source, target });
  const languages = target === undefined ? [source] : [source, target];
  if (!entries.some((entry) => hasTermsIn(entry, languages)))
    throw new InputError(`has no entries in ${languages.join(' and ')}`, { file: file.name });
  const matcher = new EntryMatcher(entries, source, await loadMorphology(source));
  return (text) => matcher.match(text, target);
}
