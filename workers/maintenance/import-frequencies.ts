import { frequencyKey, isUsableKey, MAX_KEY_LENGTH } from '../../core/df/stored-frequencies.ts';
import { ConflictError, InputError } from '../../core/errors.ts';
import type { DfValue } from '../../db/df/values.ts';
import { openFrequencyFile } from '../../formats/df/read.ts';
import { catalogueOf, type TaskContext } from '../contract/definition.ts';
import type { ImportOptions } from './options.ts';

const BATCH_VALUES = 20_000;

/** One transaction, so readers see all of the file or none, and a bad file leaves no source behind. */
export async function importFile(context: TaskContext<ImportOptions>): Promise<number> {
  const { files, options } = context;
  const catalogue = catalogueOf(context);
  const file = await files.open(options.file);
  const warn = (message: string): void => context.warn(message, file.name);
  const content = await openFrequencyFile(file, { ...options, warn });
  const existing = await catalogue.findDfSource(options.source);
  if (existing?.corpus)
    throw new ConflictError(`DF source "${existing.name}" follows a corpus, and takes no values`);
  if (existing && options.lowerCase && !existing.lowerCase) {
    throw new ConflictError(`DF source "${existing.name}" tells case apart, and that cannot change`);
  }
  const documents = options.documents ?? existing?.documents ?? content.documents;
  if (documents === undefined) {
    throw new InputError('does not say how many documents it counts; give that with --documents', {
      file: file.name,
    });
  }
  const source =
    existing ?? (await catalogue.createDfSource({ ...options, name: options.source, documents }));
  await catalogue.changeDfSource(source.id, options);
  if (options.replace) await catalogue.deleteDfValues(source.id);

  const now = new Date();
  let unusable = 0;
  let highest = 0;
  async function* batches(): AsyncGenerator<DfValue[]> {
    let batch: DfValue[] = [];
    for await (const { word, df, savedAt = now, lowerBound = false } of content.entries) {
      const key = frequencyKey(word, source.lowerCase);
      if (isUsableKey(key)) batch.push({ word: key, df, savedAt, lowerBound });
      else unusable++;
      highest = Math.max(highest, df);
      if (batch.length < BATCH_VALUES) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }
  const count = await catalogue.importDfValues(source.id, batches());
  if (count === 0) throw new InputError('holds no document frequencies', { file: file.name });
  if (unusable > 0) warn(`words left out as empty or over ${MAX_KEY_LENGTH} characters: ${unusable}`);
  if (highest > documents) warn(`has a frequency of ${highest}, above the source's ${documents} documents`);
  return count;
}
