import { extname } from 'node:path';

/** The endings that suit a format, the usual one first. Any other format is text with no ending of its own. */
const ENDINGS: Record<string, string[]> = {
  tsv: ['tsv', 'tab'],
  csv: ['csv'],
  json: ['json'],
  jsonl: ['jsonl', 'ndjson'],
  xlsx: ['xlsx'],
  html: ['html', 'htm'],
  sarif: ['sarif', 'json'],
  junit: ['xml'],
  tbx: ['tbx', 'xml'],
  tbx2008: ['tbx', 'xml'],
  tmx: ['tmx', 'xml'],
  multiterm: ['xml'],
  skos: ['ttl'],
  omegat: ['txt', 'tsv', 'tab'],
  yatea: ['xml'],
  'yatea-list': ['txt', 'tsv'],
  'yatea-list-multi': ['txt', 'tsv'],
  conllu: ['conllu', 'tsv'],
  naf: ['naf', 'xml'],
  pml: ['pml', 'xml'],
  svg: ['svg', 'xml'],
  dmp: ['dmp'],
  bz2: ['bz2'],
  xz: ['xz'],
  sqlite: ['sqlite'],
  stardict: ['zip'],
  zip: ['zip'],
};
const BINARY = ['xlsx', 'bz2', 'xz', 'sqlite', 'stardict', 'zip'];
/** Those by which a program is chosen to open a file. */
const TELLING_ENDINGS = new Set([
  ...Object.values(ENDINGS).flat(),
  'xls',
  'ods',
  'doc',
  'docx',
  'pdf',
  'xlf',
  'po',
  'sdltb',
]);

/** What the commands write whose format does not follow the ending of `--out`. */
const FIXED_FORMATS: Record<string, string> = {
  'corpora export': 'zip',
  filter: 'yatea',
  'ranker train': 'json',
  'tree draw': 'svg',
  'tree relations': 'jsonl',
};

/** The endings that choose one of these formats. */
export function endingsOf(formats: readonly string[]): string[] {
  return formats.filter((format) => ENDINGS[format]?.[0] === format).map((format) => `.${format}`);
}

/** Of the file itself, and not of its compression. */
export function endingOf(out: string | undefined): string | undefined {
  return (
    extname((out ?? '').replace(/\.gz$/i, ''))
      .slice(1)
      .toLowerCase() || undefined
  );
}

/** A warning if the name of `out` promises another format than the command writes. */
export function misleadingEnding(
  command: string,
  asked: string | undefined,
  out: string | undefined,
): string | undefined {
  const [format, ending] = [asked ?? FIXED_FORMATS[command], endingOf(out)];
  if (format === undefined || ending === undefined || !TELLING_ENDINGS.has(ending)) return undefined;
  const suited = ENDINGS[format] ?? ['txt'];
  if (suited.includes(ending) || (ending === 'txt' && !BINARY.includes(format))) return undefined;
  const cause = asked ? `--format ${asked}` : command;
  return `${cause} does not write what the ending of --out ${out} promises; end the name in .${suited[0]}${asked ? ', or leave out --format' : ''}`;
}
