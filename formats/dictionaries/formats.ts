export const PTD_FORMATS = ['dmp', 'bz2', 'xz', 'sqlite', 'json', 'tsv'] as const;

export type PtdFormat = (typeof PTD_FORMATS)[number];

export const PTD_FILES: Record<PtdFormat, { ending: string; mediaType: string }> = {
  dmp: { ending: 'dmp', mediaType: 'text/plain; charset=utf-8' },
  bz2: { ending: 'dmp.bz2', mediaType: 'application/x-bzip2' },
  xz: { ending: 'dmp.xz', mediaType: 'application/x-xz' },
  sqlite: { ending: 'sqlite', mediaType: 'application/vnd.sqlite3' },
  json: { ending: 'json', mediaType: 'application/json; charset=utf-8' },
  tsv: { ending: 'tsv', mediaType: 'text/tab-separated-values; charset=utf-8' },
};

const ENDING = /\.(dmp\.bz2|dmp\.xz|dmp|sqlite|json)$/i;

/** A file's name without the ending of a dictionary. */
export function stemOf(name: string): string {
  return name.replace(ENDING, '');
}

/** The format that the last ending of a name suggests. */
export function formatOfName(name: string): PtdFormat | undefined {
  return PTD_FORMATS.find((format) => name.toLowerCase().endsWith(`.${format}`));
}
