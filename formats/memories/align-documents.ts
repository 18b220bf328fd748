import { type BothSides, onBothSides } from '../../core/alignment/bitext.ts';
import { InputError } from '../../core/errors.ts';
import { alignSentences } from '../../core/memories/align.ts';
import { type Correction, correctedPairs } from '../../core/memories/corrections.ts';
import { pairByContent, pairByName } from '../../core/memories/document-pairs.ts';
import type { TextSentence } from '../../core/memories/link.ts';
import type { SentencePair } from '../../core/memories/pair.ts';
import type { BilingualInput } from '../bilingual/sources.ts';
import { readParagraphs, type SurveyedDocument, sentencesOf, surveyDocument } from './document-text.ts';
import { type SideOptions, type Sides, sortIntoSides } from './sides.ts';

/** Documents are aligned together, and teach each other their words, up to this much text. */
const BATCH_CHARACTERS = 2_000_000;
const KEPT_CHARACTERS = 20_000_000;

export interface AlignmentOptions extends SideOptions {
  /** Whether each line is a sentence. */
  sentences?: boolean;
  /** Words or terms with their translations, which help where the texts are short. */
  dictionary?: readonly BothSides<string>[];
  corrections?: readonly Correction[];
  /** Is called before a document is first read, and may refuse it by throwing. */
  beforeReading?(input: BilingualInput): Promise<void>;
}

type DocumentPair = BothSides<SurveyedDocument>;

/** Reads each document once. One that cannot be read gives an error in its place. */
export async function surveyDocuments(
  inputs: BilingualInput[],
  { sentences = false, beforeReading }: AlignmentOptions,
): Promise<(SurveyedDocument | InputError)[]> {
  const surveyed: (SurveyedDocument | InputError)[] = [];
  let characters = 0;
  for (const input of inputs) {
    try {
      await beforeReading?.(input);
      const document = await surveyDocument(input, sentences);
      characters += document.characters;
      surveyed.push(characters > KEPT_CHARACTERS ? { ...document, paragraphs: undefined } : document);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      surveyed.push(error);
    }
  }
  return surveyed;
}

function* batchesOf(pairs: DocumentPair[]): Generator<DocumentPair[]> {
  let batch: DocumentPair[] = [];
  let characters = 0;
  for (const pair of pairs) {
    const size = pair[0].characters + pair[1].characters;
    if (batch.length > 0 && characters + size > BATCH_CHARACTERS) {
      yield batch;
      [batch, characters] = [[], 0];
    }
    batch.push(pair);
    characters += size;
  }
  if (batch.length > 0) yield batch;
}

async function sentencesOfPair(
  pair: DocumentPair,
  languages: BothSides<string>,
  byLine: boolean,
): Promise<BothSides<TextSentence[]>> {
  const sentences: BothSides<TextSentence[]> = [[], []];
  for (const [side, { input, paragraphs }] of pair.entries()) {
    const silent = { ...input, options: { ...input.options, warn: undefined } };
    const lines = paragraphs ?? (await readParagraphs(silent, byLine));
    sentences[side] = byLine
      ? lines.map((text) => ({ text, endsParagraph: false }))
      : sentencesOf(lines, languages[side]);
  }
  return sentences;
}

/**
 * The pairs of each original that has a translation. Documents are matched by name, and the rest by content. Those
 * left over are named in warnings, and if nothing matches at all, that is an error.
 */
export async function* alignSides(
  { documents, languages }: Sides,
  options: AlignmentOptions,
): AsyncGenerator<SentencePair[]> {
  const aligned = new Set<SurveyedDocument>();
  const refuted = new Map<SurveyedDocument, SurveyedDocument>();
  async function* alignAll(pairs: DocumentPair[]): AsyncGenerator<SentencePair[]> {
    for (const batch of batchesOf(pairs)) {
      const texts: BothSides<TextSentence[]>[] = [];
      for (const pair of batch)
        texts.push(await sentencesOfPair(pair, languages, options.sentences ?? false));
      for (const [i, { links, isTranslation }] of alignSentences(texts, options.dictionary).entries()) {
        const [source, target] = batch[i];
        if (!isTranslation) {
          if (!refuted.has(source)) refuted.set(source, target);
          continue;
        }
        aligned.add(source).add(target);
        const sentences = onBothSides((side) => texts[i][side].map(({ text }) => text));
        yield correctedPairs([source.name, target.name], sentences, links, options.corrections ?? []);
      }
    }
  }
  const unaligned = (): Sides['documents'] =>
    onBothSides((side) => documents[side].filter((document) => !aligned.has(document)));

  const places = new Map(documents[0].map((document, place) => [document, place]));
  const inOrder = (pairs: DocumentPair[]): DocumentPair[] =>
    pairs.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  yield* alignAll(inOrder(pairByName(documents, languages)));
  yield* alignAll(inOrder(pairByContent(unaligned(), ([source, target]) => refuted.get(source) === target)));

  if (aligned.size === 0) throw noTranslation(documents);
  for (const [side, left] of unaligned().entries())
    for (const { name } of left)
      options.warn(`left over: no ${side === 0 ? 'translation' : 'original'} of it was found`, name);
}

function noTranslation([sources, targets]: Sides['documents']): InputError {
  if (sources.length + targets.length > 2)
    return new InputError(
      `no document is a translation of another: neither ${targets[0].name} of ${sources[0].name}, nor any of the rest`,
    );
  return new InputError(`is not a translation of ${sources[0].name}: too few of their sentences correspond`, {
    file: targets[0].name,
  });
}

/** Reads documents and sorts them into originals and translations. One that cannot be read is skipped, with a warning. */
export async function readSides(inputs: BilingualInput[], options: AlignmentOptions): Promise<Sides> {
  const surveyed = await surveyDocuments(inputs, options);
  const documents = surveyed.filter((one): one is SurveyedDocument => !(one instanceof InputError));
  const errors = surveyed.filter((one) => one instanceof InputError);
  if (documents.length < 2) {
    const reason = 'no other document goes with it: give an original and its translation';
    throw (
      errors[0] ??
      new InputError(inputs[0] ? reason : 'there are no documents', { file: inputs[0]?.file.name })
    );
  }
  for (const { reason, location } of errors) options.warn(`skipped: ${reason}`, location.file);
  return sortIntoSides(documents, options);
}
