// Converting works line by line, so that everything but the tags stays as it was.
import { InputError } from '../../core/errors.ts';
import { TagConverter } from '../../core/tagsets/converter.ts';
import type { Tagset } from '../../core/tagsets/tagset.ts';
import { detectTagset } from '../../core/tagsets/tagsets.ts';
import { ud } from '../../core/tagsets/ud.ts';
import { TagMapper } from '../../core/tagsets/universal-tags.ts';
import type { InputFile } from '../io/input-file.ts';
import { type DecodeOptions, readLineBatches, readTextHead } from '../io/text/decode.ts';
import { looksLikeConllu } from './conllu/read.ts';
import { parseTreeTaggerLine } from './treetagger.ts';

export interface ConvertOptions extends DecodeOptions {
  /** By default it is detected. */
  from?: Tagset;
  to: Tagset;
  strict?: boolean;
}

/** Where a kind of file keeps its tags. */
interface TagColumns {
  /** Undefined for a line without a token. */
  tagIn(line: string): string | undefined;
  withTag(line: string, tag: string, tagset: Tagset): string;
}

const LEMMA_COLUMN = 2;

const TAG_A_LINE: TagColumns = { tagIn: (line) => line.trim() || undefined, withTag: (_, tag) => tag };

const TREETAGGER: TagColumns = {
  tagIn(line) {
    const parsed = parseTreeTaggerLine(line);
    return (parsed.kind === 'token' && parsed.tag) || undefined;
  },
  withTag: (line, tag) => line.split('\t').with(1, tag.replace(' ', '|')).join('\t'),
};

/** A universal tag is UPOS with FEATS, and any other is XPOS. */
function conlluColumns(readsUniversal: boolean): TagColumns {
  return {
    tagIn(line) {
      const [id, , , upos, xpos, feats] = line.split('\t');
      if (!/^\d+(\.\d+)?$/.test(id) || feats === undefined) return undefined;
      const native = xpos === '_' ? upos : xpos;
      if (!readsUniversal) return native === '_' ? undefined : native;
      return feats === '_' ? upos : `${upos} ${feats}`;
    },
    withTag(line, tag, tagset) {
      const columns = line.split('\t');
      const [upos, feats = '_'] = tag.split(' ');
      return (tagset === ud ? columns.with(3, upos).with(5, feats) : columns.with(4, tag)).join('\t');
    },
  };
}

/** Where a file has its tags, and a sample of them. CoNLL-U may have two kinds, of which `prefers` picks one. */
async function columnsOf(
  file: InputFile,
  options: DecodeOptions,
  prefers: 'native' | 'universal',
): Promise<[TagColumns, string[]]> {
  const head = await readTextHead(file, options);
  const sampled = (columns: TagColumns): [TagColumns, string[]] => [
    columns,
    tagsIn(head.split('\n'), columns),
  ];
  if (!looksLikeConllu(head)) return sampled(head.includes('\t') ? TREETAGGER : TAG_A_LINE);
  const [native, universal] = [sampled(conlluColumns(false)), sampled(conlluColumns(true))];
  if (detectTagset(universal[1]) !== ud) return native;
  return prefers === 'native' && detectTagset(native[1]) ? native : universal;
}

function tagsIn(lines: string[], columns: TagColumns): string[] {
  return lines.flatMap((line) => columns.tagIn(line) ?? []);
}

/** The tags of a TreeTagger, CoNLL-U or tag-a-line file, many at a time. Of CoNLL-U, the native ones if known. */
export async function* readTagBatches(file: InputFile, options: DecodeOptions): AsyncIterable<string[]> {
  const [columns] = await columnsOf(file, options, 'native');
  for await (const lines of readLineBatches(file, options)) yield tagsIn(lines, columns);
}

/** The text of a file with its tags converted. Unknown tags stay, and are reported. */
export async function* convertTaggedFile(file: InputFile, options: ConvertOptions): AsyncIterable<string> {
  const [columns, sample] = await columnsOf(
    file,
    options,
    (options.from ?? ud) === ud ? 'universal' : 'native',
  );
  const tags = new TagMapper(sample, { tagset: options.from?.name });
  if (!tags.tagset)
    throw new InputError('has no tags of a known tagset; name one with --tagset', { file: file.name });
  const isUnchanged = tags.tagset === options.to;
  if (isUnchanged) options.warn?.(`has tags of ${options.to.name} already`);
  const converter = new TagConverter(tags.tagset, options.to, options);
  for await (const lines of readLineBatches(file, options)) {
    const converted = lines.map((line) => {
      const tag = columns.tagIn(line);
      const replacement =
        tag && tags.map(tag) && !isUnchanged && converter.convert(tag, line.split('\t')[LEMMA_COLUMN]);
      return `${replacement ? columns.withTag(line, replacement, options.to) : line}\n`;
    });
    yield converted.join('');
  }
  const unknownTags = tags.report();
  if (unknownTags) options.warn?.(`${unknownTags}; they were left as they are`);
}
