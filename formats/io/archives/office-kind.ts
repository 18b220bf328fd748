import type { Zip } from './zip.ts';

const MAIN_PARTS = [
  ['docx', /^word\/document\d*\.xml$/],
  ['pptx', /^ppt\/presentation\.xml$/],
  ['xlsx', /^xl\/workbook\.(xml|bin)$/],
  ['idml', /^designmap\.xml$/],
  ['epub', /^META-INF\/container\.xml$/],
] as const;

export type OfficeKind = (typeof MAIN_PARTS)[number][0] | 'open-document';

/** The kind of document that a zip file is, or undefined for a plain archive. */
export function officeKind({ members }: Zip): OfficeKind | undefined {
  if (members.has('content.xml') && (members.has('mimetype') || members.has('META-INF/manifest.xml')))
    return 'open-document';
  const paths = [...members.keys()];
  return MAIN_PARTS.find(([, part]) => paths.some((path) => part.test(path)))?.[0];
}
