import type { Finding } from '../../core/checking/finding.ts';
import type { CheckSummary } from '../../core/checking/summary.ts';
import type { ReportFormat } from '../../formats/checking/formats.ts';

export type ReportedFinding = Finding & { message: string };

export interface CheckResult extends CheckSummary {
  /** The id of a file of JSON Lines with a finding on each line, to fetch from `/v1/files/{id}`. */
  file: string;
  rows: number;
  /** The summary in words, the findings last. */
  description: string[];
  reports: { format: ReportFormat; id: string }[];
}
