import { upload } from '../../api/client.ts';
import type { FileKind } from '../../api/types.ts';

const HEAD_BYTES = 1 << 16;
const WHOLE_WORKBOOK_BYTES = 20e6;
const MOST_FILES = 300;
const SURELY_DOCUMENTS = /\.(pdf|docx|pptx|od[tp]|epub|html?|md|srt|vtt)$/i;

/** The start of a file tells what it is, but a workbook opens only whole. */
function sampleOf(file: File): File {
  const isWhole = /\.(xlsx?|ods)$/i.test(file.name) && file.size < WHOLE_WORKBOOK_BYTES;
  return isWhole ? file : new File([file.slice(0, HEAD_BYTES)], file.name);
}

/** Sorts files by what they are for. Documents and memories both go into a corpus. */
export async function sortFiles(files: File[]): Promise<Record<'texts' | 'termbases' | 'backups', File[]>> {
  const isText = ({ name }: File): number => Number(/\.txt$/i.test(name));
  const doubtful = files
    .filter(({ name }) => !SURELY_DOCUMENTS.test(name))
    .sort((a, b) => isText(a) - isText(b))
    .slice(0, MOST_FILES);
  const { items } =
    doubtful.length > 0
      ? await upload<{ items: { kind: FileKind }[] }>('/v1/recognitions', doubtful.map(sampleOf))
      : { items: [] };
  const those = (kind: FileKind): File[] => doubtful.filter((_, index) => items[index].kind === kind);
  const [termbases, backups] = [those('termbase'), those('backup')];
  return {
    texts: files.filter((file) => !termbases.includes(file) && !backups.includes(file)),
    termbases,
    backups,
  };
}
