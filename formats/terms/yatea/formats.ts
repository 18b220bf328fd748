/** YaTeA's outputs, with the names that it gives their files. */
export const YATEA_FILES = {
  yatea: 'candidates.xml',
  'yatea-list': 'termList.txt',
  'yatea-list-multi': 'termList.txt',
  'yatea-ttg': 'termCandidates.ttg',
  'yatea-parsed': 'parsedTerms.txt',
} as const;

export type YateaFormat = keyof typeof YATEA_FILES;

export const YATEA_FORMATS = Object.keys(YATEA_FILES) as YateaFormat[];

export function isYateaFormat(format: string): format is YateaFormat {
  return Object.hasOwn(YATEA_FILES, format);
}
