import { shownText } from '../../core/alignment/message-forms.ts';
import { InputError } from '../../core/errors.ts';
import { detectLanguage } from '../../core/languages/detect.ts';
import { languageTag, matchingVariant, sameLanguage } from '../bilingual/languages.ts';
import { unitReaderFor } from '../bilingual/recognise.ts';
import type { Variant } from '../bilingual/unit.ts';
import { decompressed } from '../io/archives/decompress.ts';
import { type InputFile, readHead } from '../io/input-file.ts';
import { readTextHead } from '../io/text/decode.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';

const PREVIEW_UNITS = 200;
const SIGNATURE_BYTES = 16;

type Choice = (unit: Variant[]) => Variant | undefined;

/** The side that `--column` names; else the one in the corpus's language; else the source. */
function chooseSide(preview: Variant[][], { column, language }: ReadOptions): Choice {
  if (column !== undefined && /^(source|target|1|2)$/i.test(column))
    return (unit) => unit[/^(source|1)$/i.test(column) ? 0 : 1];
  // A corpus has one language, whatever the region.
  const wanted = column ?? (language ?? preview[0]?.[0]?.language)?.split(/[-_]/)[0];
  if (wanted === undefined) return (unit) => unit[0];
  const isUnnamed = (side: number): boolean => preview.some((unit) => unit[side] && !unit[side].language);
  if (!(isUnnamed(0) || isUnnamed(1)) || preview.some((unit) => matchingVariant(unit, wanted)))
    return (unit) => matchingVariant(unit, wanted);
  const targetLanguage = detectLanguage(preview.map((unit) => unit[1]?.text ?? '').join('\n'))?.language;
  const side = isUnnamed(1) && (!isUnnamed(0) || sameLanguage(targetLanguage ?? '', wanted)) ? 1 : 0;
  return (unit) => unit[side];
}

async function* sideTexts(file: InputFile, options: ReadOptions): AsyncGenerator<string> {
  const read =
    (await unitReaderFor(await readHead(decompressed(file), SIGNATURE_BYTES))) ??
    (await unitReaderFor(await readTextHead(file, options)));
  if (!read) throw new InputError('is not a bilingual file', { file: file.name });
  const preview: Variant[][] = [];
  for await (const unit of read(file, { encoding: options.encoding }))
    if (preview.push(unit.variants) === PREVIEW_UNITS) break;
  const choose = chooseSide(preview, options);
  let isFound = false;
  for await (const unit of read(file, options)) {
    const variant = choose(unit.state === 'fuzzy' ? unit.variants.slice(0, 1) : unit.variants);
    if (!variant) continue;
    if (!isFound && variant.language) options.declareLanguage?.(variant.language);
    isFound = true;
    yield shownText(variant.text, unit.variants.find((other) => other !== variant)?.text);
  }
  if (isFound || preview.length === 0) return;
  const present = new Set(
    preview.flat().flatMap(({ language }) => (language ? [languageTag(language)] : [])),
  );
  const reason = `has no text in ${options.column ?? options.language}; it has ${[...present].join(', ')}`;
  throw new InputError(reason, { file: file.name });
}

/** One side of a file of parallel text. */
export function readBilingualDocument(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(sideTexts(file, options));
}
