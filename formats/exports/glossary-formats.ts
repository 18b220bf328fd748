import { ENTRY_FORMATS, EXPORT_FORMATS, ROW_FORMATS } from './formats.ts';

export const GLOSSARY_FORMATS = [...ROW_FORMATS, ...ENTRY_FORMATS, 'omegat'] as const;

export type GlossaryFormat = (typeof GLOSSARY_FORMATS)[number];

export function describeGlossaryFormat(format: GlossaryFormat): { mediaType: string; ending: string } {
  return EXPORT_FORMATS[format === 'omegat' ? 'table' : format];
}
