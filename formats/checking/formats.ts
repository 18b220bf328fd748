import { ROW_FORMATS } from '../exports/formats.ts';

export const REPORT_FORMATS = [...ROW_FORMATS, 'html', 'sarif', 'junit'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];
