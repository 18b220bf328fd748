import type { BothSides } from '../../../core/alignment/bitext.ts';
import { EMPTY_WORD } from '../../../core/dictionaries/ptd.ts';
import { UsageError } from '../../../core/errors.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import { termbasePairs } from '../../../formats/memories/termbase-pairs.ts';
import { readTermbase } from '../../../formats/termbases/read.ts';
import { catalogueOf, type JobContext } from '../../contract/definition.ts';
import type { MemoryOptions } from './options.ts';

/** The tail of a learnt dictionary is mostly words that only keep company with the translation. */
const LEAST_PROBABILITY = 0.2;
const HEADWORDS_AT_ONCE = 20_000;

type Context = JobContext<MemoryOptions>;

async function storedPairs(
  context: Context,
  name: string,
  tags: BothSides<string>,
): Promise<BothSides<string>[]> {
  const catalogue = catalogueOf(context);
  const dictionary = await catalogue.dictionaryNamed(name);
  const { sourceLanguage, targetLanguage } = dictionary;
  const [source, target] = tags.map(primaryLanguage);
  const isForward = sourceLanguage === source && targetLanguage === target;
  if (!isForward && !(sourceLanguage === target && targetLanguage === source))
    throw new UsageError(
      `the dictionary "${name}" is ${sourceLanguage} → ${targetLanguage}, but the documents are ${source} → ${target}`,
    );
  const pairs: BothSides<string>[] = [];
  for (const range of await catalogue.cutIntoRanges([dictionary], 'word', HEADWORDS_AT_ONCE))
    for (const [word, { translations }] of await catalogue.entriesIn(dictionary, range))
      for (const [translation, probability] of translations)
        if (probability >= LEAST_PROBABILITY && word !== EMPTY_WORD && translation !== EMPTY_WORD)
          pairs.push(isForward ? [word, translation] : [translation, word]);
  return pairs;
}

/** The words and terms, with their translations, that a job's options name. */
export async function knownPairs(
  context: Context,
  languages: BothSides<string>,
): Promise<BothSides<string>[]> {
  const { dictionary, termbase, termbaseFile } = context.options;
  const lists = [dictionary ? await storedPairs(context, dictionary, languages) : []];
  if (termbase) {
    const catalogue = catalogueOf(context);
    const { id } = await catalogue.termbaseNamed(termbase);
    lists.push(termbasePairs(termbase, await catalogue.activeEntries(id), languages));
  }
  if (termbaseFile) {
    const file = await context.files.open(termbaseFile);
    const { entries } = await readTermbase(file, { source: languages[0], target: languages[1] });
    lists.push(termbasePairs(file.name, entries, languages));
  }
  return lists.flat();
}
