import type { BothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { isUsable, type SentencePair, textsOf } from '../../core/memories/pair.ts';
import { type BilingualInput, findSources, type UnitSource } from '../bilingual/sources.ts';
import type { Unit } from '../bilingual/unit.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { isOfficeFile } from '../io/compound-file.ts';
import { readHead } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import { looksLikeHtml, looksLikeSubtitles } from '../io/text/recognise.ts';
import type { AlignmentOptions } from './align-documents.ts';
import { type Sides, sortIntoSides } from './sides.ts';

/** Most parallel text needs none of it. */
const sentenceAlignment = () => import('./align-documents.ts');

/** Unequal files with fewer characters show nothing by which to align them, so they stay refused. */
const SHORTEST_TEXT = 100;

/** A pair that is more likely wrong than right is no evidence of how a term is translated. */
const isCredible = (pair: SentencePair): boolean => isUsable(pair) && pair.confidence >= 0.5;

function sourceOf(
  sides: Sides,
  options: AlignmentOptions,
  keep: (pair: SentencePair) => boolean,
): UnitSource {
  const unitOf = (texts: BothSides<string>): Unit => ({
    variants: texts.map((text, side) => ({ language: sides.languages[side], text })),
  });
  return {
    name: sides.documents[1][0].name,
    async *units(isThorough) {
      // A quick look is for the languages, which are known without aligning.
      if (!isThorough) return yield unitOf(['', '']);
      const { alignSides } = await sentenceAlignment();
      for await (const pairs of alignSides(sides, options))
        for (const pair of pairs) if (keep(pair)) yield unitOf(textsOf(pair));
    },
  };
}

/** Pages and subtitles may have as many lines as their translations, and still are not parallel by line. */
async function isMarkedUp({ file, options: { encoding } }: BilingualInput): Promise<boolean> {
  const head = await readTextHead(file, { encoding }).catch((error) => {
    if (error instanceof InputError) return '';
    throw error;
  });
  return (looksLikeHtml(head) && /<(html|head|body)[\s>]/i.test(head)) || looksLikeSubtitles(head);
}

/** Two files of unequal length, and a zip file that is no table, fail only when they are read. */
async function faultOf(source: UnitSource, { file }: BilingualInput): Promise<InputError | undefined> {
  try {
    if (source.partner !== undefined || isOfficeFile(await readHead(decompressed(file), 8)))
      for await (const _ of source.units(false)) break;
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/**
 * As `findSources`, but the files that are not parallel text as they stand are taken for documents and their
 * translations. They make one more source, of their credible pairs.
 */
export async function findSourcesAndDocuments(
  inputs: BilingualInput[],
  options: AlignmentOptions,
): Promise<(UnitSource | InputError)[]> {
  const faults = new Map<BilingualInput, InputError>();
  for (const input of inputs) {
    const reason = 'has one language, and no translation goes with it';
    if (await isMarkedUp(input)) faults.set(input, new InputError(reason, { file: input.file.name }));
  }
  const named = new Map<string | undefined, BilingualInput>(inputs.map((input) => [input.file.name, input]));
  const sources: (UnitSource | InputError)[] = [];
  const unequal: InputError[] = [];
  for (const source of await findSources(inputs.filter((input) => !faults.has(input)))) {
    const isError = source instanceof InputError;
    const input = named.get(isError ? source.location.file : source.name);
    const fault = isError ? source : input && (await faultOf(source, input));
    if (!input || !fault) sources.push(source);
    else faults.set(input, fault);
    const partner = isError ? undefined : named.get(source.partner);
    if (!partner || !fault) continue;
    faults.set(partner, fault);
    unequal.push(fault);
  }
  const asTheyAre = [...sources, ...new Set(faults.values())];
  if (faults.size < 2) return asTheyAre;

  const { surveyDocuments } = await sentenceAlignment();
  const surveyed = await surveyDocuments(
    inputs.filter((input) => faults.has(input)),
    options,
  );
  const documents = surveyed.flatMap((one) => (one instanceof InputError ? [] : one));
  const unread = surveyed.filter((one) => one instanceof InputError);
  const areTooShort = unequal.length > 0 && documents.every(({ characters }) => characters < SHORTEST_TEXT);
  if (documents.length < 2 || areTooShort) return asTheyAre;
  try {
    const sides = sortIntoSides(documents, options);
    for (const { location } of unequal)
      options.warn(
        'is not parallel to its translation line by line, so their sentences were aligned',
        location.file,
      );
    return [...sources, sourceOf(sides, options, isCredible), ...unread];
  } catch (error) {
    if (error instanceof InputError && (sources.length > 0 || unequal.length > 0)) return asTheyAre;
    throw error;
  }
}
