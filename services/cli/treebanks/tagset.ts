import { statSync } from 'node:fs';
import { InputError } from '../../../core/errors.ts';
import { TagConverter } from '../../../core/tagsets/converter.ts';
import { featsOf, uposOf } from '../../../core/tagsets/interset/universal.ts';
import type { Tagset } from '../../../core/tagsets/tagset.ts';
import { detectTagset, TAGSETS, tagsetNamed } from '../../../core/tagsets/tagsets.ts';
import { TagMapper } from '../../../core/tagsets/universal-tags.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { convertTaggedFile, readTagBatches } from '../../../formats/tagging/convert.ts';
import { documentsAt } from '../files/protected-files.ts';
import type { OutputFlags } from '../flags.ts';
import { warn } from '../messages.ts';
import { checkWritable, writeOutput, writeRows } from '../output.ts';

interface ConvertFlags {
  tagset?: string;
  to: string;
  strict?: boolean;
  encoding?: string;
  out?: string;
}

const EXPLANATION_COLUMNS = ['tag', 'tagset', 'upos', 'feats', 'interset'];

function explanation(tag: string, tagset: Tagset): Record<string, string> {
  const structure = tagset.decode(tag);
  if (!structure) throw new InputError(`"${tag}" is not a tag of ${tagset.name}`);
  return {
    tag,
    tagset: tagset.name,
    upos: uposOf(structure),
    feats: featsOf(structure) || '_',
    interset: structure.format(),
  };
}

export async function listTagsets(name: string | undefined, flags: OutputFlags): Promise<void> {
  if (name !== undefined) {
    const tagset = tagsetNamed(name);
    return writeRows(
      EXPLANATION_COLUMNS,
      tagset.tags().map((tag) => explanation(tag, tagset)),
      flags,
    );
  }
  const rows = TAGSETS.map((tagset) => ({
    ...tagset,
    interset: tagset.intersetName,
    languages: tagset.languages.join(' '),
  }));
  await writeRows(['name', 'title', 'languages', 'interset'], rows, flags);
}

/** Without a tagset, a tag is explained in each one that lists it, or else that can read it. */
export async function explainTags(tags: string[], flags: OutputFlags & { tagset?: string }): Promise<void> {
  const name = flags.tagset;
  const rows = tags.flatMap((tag) => {
    if (name) return [explanation(tag, tagsetNamed(name))];
    const knowing = TAGSETS.filter((tagset) => tagset.knows(tag));
    if (knowing.length === 0)
      throw new InputError(`"${tag}" is a tag of no known tagset; see termloom tagset list`);
    const listing = knowing.filter((tagset) => tagset.tags().includes(tag));
    return (listing.length > 0 ? listing : knowing).map((tagset) => explanation(tag, tagset));
  });
  await writeRows(EXPLANATION_COLUMNS, rows, flags);
}

export async function detectTagsets(
  paths: string[],
  flags: OutputFlags & { encoding?: string },
): Promise<void> {
  const rows = [];
  for await (const file of documentsAt(paths, 'tagged text')) {
    let mapper: TagMapper | undefined;
    let [tokens, unknown] = [0, 0];
    for await (const tags of readTagBatches(file, flags)) {
      mapper ??= new TagMapper(tags);
      tokens += tags.length;
      for (const tag of tags) if (!mapper.map(tag)) unknown++;
    }
    const report = mapper?.tagset && mapper.report();
    if (report) warn(`${file.name}: ${report}`);
    rows.push({ file: file.name, tagset: mapper?.tagset?.name ?? 'none', tokens, unknown });
  }
  await writeRows(['file', 'tagset', 'tokens', 'unknown'], rows, flags);
}

export async function convertTags(inputs: string[], flags: ConvertFlags): Promise<void> {
  const to = tagsetNamed(flags.to);
  const from = flags.tagset === undefined ? undefined : tagsetNamed(flags.tagset);
  checkWritable(flags.out);
  // `.` is a Penn tag as well as a folder.
  const isFile = (input: string) =>
    input === '-' || statSync(input, { throwIfNoEntry: false })?.isDirectory() === false;
  if (inputs.some(isFile)) {
    async function* converted() {
      for (const path of inputs) {
        const file = await inputFile(path);
        yield* convertTaggedFile(file, {
          ...flags,
          from,
          to,
          warn: (message) => warn(`${file.name}: ${message}`),
        });
      }
    }
    return writeOutput(converted(), flags.out);
  }

  const source = from ?? detectTagset(inputs);
  const unknown = inputs.find((tag) => !source?.knows(tag));
  if (!source || unknown !== undefined) {
    throw new InputError(`"${unknown}" is neither a file nor a tag of ${source?.name ?? 'a known tagset'}`);
  }
  const converter = new TagConverter(source, to, flags);
  const answer = (one: TagConverter) => inputs.map((tag) => `${one.convert(tag)}\n`).join('');
  const rivals = from ? [] : TAGSETS.filter((tagset) => inputs.every((tag) => tagset.knows(tag)));
  if (rivals.some((rival) => answer(new TagConverter(rival, to, flags)) !== answer(converter))) {
    warn(`read as ${source.name}, of ${rivals.map(({ name }) => name).join(', ')}; --tagset chooses another`);
  }
  await writeOutput(answer(converter), flags.out);
}
