import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { sortedEntries } from '../../../../core/dictionaries/ptd.ts';
import { PTD_FILES, type PtdFormat, stemOf } from '../../../../formats/dictionaries/formats.ts';
import { starDictFiles } from '../../../../formats/dictionaries/stardict.ts';
import { fileSystemError } from '../../../../formats/io/input-file.ts';
import { warn } from '../../messages.ts';
import { writeOutput } from '../../output.ts';
import type { Invocation } from './invocation.ts';
import { checkOutput, load, save } from './load-and-save.ts';

export async function convertFile(call: Invocation, format: PtdFormat): Promise<void> {
  const [input, name = input] = call.operands;
  const ending = `.${PTD_FILES[format].ending}`;
  const isWhole = name === '-' || name.startsWith('/dev/') || name.toLowerCase().endsWith(ending);
  const path = isWhole ? name : stemOf(name) + ending;
  checkOutput(path, [input]);
  const options = { minProbability: call.probability('m') };
  await save(call, sortedEntries(await load(call, input)), { format, path }, options);
}

export async function exportStarDict(call: Invocation): Promise<void> {
  const [input, asked = stemOf(basename(input))] = call.operands;
  const name = basename(asked);
  const folder = join(call.text('d') ?? '', dirname(asked), name);
  const options = { name, date: new Date(), minProbability: call.probability('m'), warn };
  const files = starDictFiles(sortedEntries(await load(call, input)), options);
  await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileSystemError(folder, error)));
  for (const file of files) checkOutput(join(folder, file.name), [input]);
  call.narrate(`writing ${folder}`);
  for (const file of files) await writeOutput(file.content, join(folder, file.name));
}
