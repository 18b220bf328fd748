import { DOUBTFUL } from '../../../core/memories/doubt.ts';
import { isUsable, sentenceCountOf } from '../../../core/memories/pair.ts';
import { alignSides, readSides } from '../../../formats/memories/align-documents.ts';
import { linkLines } from '../../../formats/memories/links.ts';
import type { TaskContext } from '../../contract/definition.ts';
import { writeJsonLines } from '../../contract/result-file.ts';
import { documentAlignment } from '../alignment/documents.ts';
import { knownPairs } from './known-pairs.ts';
import type { MemoryOptions } from './options.ts';

export interface MemoryResult {
  source: string;
  target: string;
  /** The originals whose translations were found. */
  documents: number;
  /** Those that an export holds. */
  pairs: number;
  doubtful: number;
  /** The sentences of each side that have no counterpart. */
  unlinked: [source: number, target: number];
  /** A file of JSON Lines, each with an original's name as `document`, and its `links`. */
  links?: string;
}

/** Aligns all of a corpus's documents into a memory that is not yet published. */
export async function alignDocuments(context: TaskContext<MemoryOptions>): Promise<MemoryResult> {
  const { documents, memories, options } = context;
  const inputs = (await documents.list()).map((document) => ({
    file: documents.open(document),
    options: { ...document.settings, warn: (text: string) => context.warn(text, document.name) },
  }));
  const { paths, sentences } = options;
  const alignment = { ...(await documentAlignment(context, inputs)), paths, sentences };
  const sides = await readSides(inputs, alignment);
  const dictionary = await knownPairs(context, sides.languages);
  const [source, target] = sides.languages;
  const memory = await memories.create({ source, target }, { source, target, paths, sentences });

  const result: MemoryResult = { source, target, documents: 0, pairs: 0, doubtful: 0, unlinked: [0, 0] };
  const links: object[] = [];
  let position = 0;
  for await (const pairs of alignSides(sides, { ...alignment, dictionary })) {
    await memories.add(memory, position, pairs);
    if (options.links) links.push({ document: pairs[0].documents[0], links: linkLines(pairs) });
    result.documents++;
    for (const pair of pairs) {
      position += sentenceCountOf(pair);
      if (isUsable(pair)) result.pairs++;
      if (isUsable(pair) && pair.confidence < DOUBTFUL) result.doubtful++;
      for (const side of [0, 1])
        if (pair.sentences[1 - side].length === 0) result.unlinked[side] += pair.sentences[side].length;
    }
  }
  if (options.links) result.links = (await writeJsonLines(context.files, 'links.jsonl', [links])).file.id;
  return result;
}
