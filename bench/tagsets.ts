// How fast tagged text is read, and how often converting from Universal Dependencies gives a treebank's own tag.
// Usage: npx tsx bench/tagsets.ts TAGSET FILE.conllu [FILE.ttg]
import { TagConverter } from '../core/tagsets/converter.ts';
import { tagsetNamed } from '../core/tagsets/tagsets.ts';
import { ud } from '../core/tagsets/ud.ts';
import { readConlluDocument } from '../formats/documents/conllu.ts';
import type { DocumentReader } from '../formats/documents/passage.ts';
import { readTreeTaggerDocument } from '../formats/documents/treetagger.ts';
import { fileAt, fileOf } from '../formats/io/input-file.ts';
import { readText } from '../formats/io/text/decode.ts';
import { readConllu } from '../formats/tagging/conllu/read.ts';

const SAMPLE_CHARACTERS = 30_000_000;
const [name, conllu, treeTagger] = process.argv.slice(2);

async function reportAgreement(strict: boolean): Promise<void> {
  const converter = new TagConverter(ud, tagsetNamed(name), { strict });
  let [count, same] = [0, 0];
  for await (const { words } of readConllu(fileAt(conllu))) {
    count += words.length;
    same += words.filter(
      ({ upos, feats, lemma, xpos }) => converter.convert(`${upos} ${feats}`.trim(), lemma) === xpos,
    ).length;
  }
  console.log(
    `ud to ${name}${strict ? ', strict' : ''}: ${((100 * same) / count).toFixed(1)}% of ${count} words`,
  );
}

async function reportSpeed(path: string, read: DocumentReader): Promise<void> {
  const text = await readText(fileAt(path));
  const file = fileOf(path, Buffer.from(text.repeat(Math.ceil(SAMPLE_CHARACTERS / text.length))));
  const before = process.cpuUsage();
  let tokens = 0;
  for await (const passage of read(file, { warn: console.warn })) {
    if (passage.kind === 'sentences') for (const sentence of passage.sentences) tokens += sentence.length;
  }
  const { user, system } = process.cpuUsage(before);
  console.log(`${path}: ${Math.round((tokens * 1000) / (user + system))}k tokens a CPU second`);
}

await reportAgreement(false);
await reportAgreement(true);
await reportSpeed(conllu, readConlluDocument);
if (treeTagger) await reportSpeed(treeTagger, readTreeTaggerDocument);
