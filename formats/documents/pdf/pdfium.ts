import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { InputError } from '../../../core/errors.ts';
import type { Font, Glyph } from './glyph.ts';

const PASSWORD_ERRORS = new Set([4, 5]);
const SCRATCH_BYTES = 256;
/** PDFium's code for a hyphen at the end of a line. */
const LINE_END_HYPHEN = 2;
const FIXED_PITCH_FLAG = 1;
const FIXED_WIDTH_NAME =
  /mono(?!type)|courier|consol|typewriter|menlo|nimbusmon|cursor|^(?:\w{6}\+)?(?:cm|sf|ec|t1?x)\w?tt/i;
const BOLD_NAME = /bold|black|heavy|demi|-medi|^(?:\w{6}\+)?(?:cm|sf|ec)(?:ss)?bx/i;
const MATH_NAME = /math|^(?:\w{6}\+)?(?:cmmi|cmsy|cmex|ms[ab]m|r?[tp]xmi|mtmi)/i;

interface Heap {
  HEAPU8: Uint8Array;
  HEAPF32: Float32Array;
  HEAPF64: Float64Array;
}

let engine: Promise<WrappedPdfiumModule> | undefined;

async function startEngine(): Promise<WrappedPdfiumModule> {
  const wasmBinary = await readFile(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
  // By default it takes this program's path for its name, and aborts on a letter there such as Ł.
  const settings = { wasmBinary: new Uint8Array(wasmBinary).buffer, thisProgram: 'termloom' };
  const pdfium = await init(settings);
  pdfium.PDFiumExt_Init();
  return pdfium;
}

function fontAt(pdfium: WrappedPdfiumModule, page: number, index: number, scratch: number): Font {
  const length = pdfium.FPDFText_GetFontInfo(page, index, scratch + 4, SCRATCH_BYTES - 4, scratch);
  const name = length > 0 && length < SCRATCH_BYTES - 4 ? pdfium.pdfium.UTF8ToString(scratch + 4) : '';
  const hasFixedPitch = length > 0 && (pdfium.pdfium.getValue(scratch, 'i32') & FIXED_PITCH_FLAG) !== 0;
  return {
    name,
    isBold: BOLD_NAME.test(name),
    isFixedWidth: hasFixedPitch || FIXED_WIDTH_NAME.test(name),
    isMath: MATH_NAME.test(name),
  };
}

function pageGlyphs(pdfium: WrappedPdfiumModule, page: number, scratch: number): Glyph[] {
  const heap = pdfium.pdfium as unknown as Heap;
  const glyphs: Glyph[] = [];
  let run = {
    object: -1,
    cosine: 1,
    sine: 0,
    size: 0,
    font: { name: '', isBold: false, isFixedWidth: false },
  };
  for (let index = 0, count = pdfium.FPDFText_CountChars(page); index < count; index++) {
    const code = pdfium.FPDFText_GetUnicode(page, index);
    // The spaces and line ends that PDFium makes up are guesses, which the layout makes again.
    if (code <= 32 && pdfium.FPDFText_IsGenerated(page, index) === 1) continue;
    const object = pdfium.FPDFText_GetTextObject(page, index);
    if (object !== run.object) {
      pdfium.FPDFText_GetMatrix(page, index, scratch);
      const [a, b, c, d] = heap.HEAPF32.subarray(scratch / 4, scratch / 4 + 4);
      const size = Math.abs(pdfium.FPDFText_GetFontSize(page, index)) * Math.hypot(c, d);
      const font = fontAt(pdfium, page, index, scratch);
      run = { object, cosine: a / Math.hypot(a, b), sine: b / Math.hypot(a, b), size, font };
    }
    const { cosine, sine, size, font } = run;
    const isWatermark = Math.abs(cosine * sine) > 0.2;
    if (isWatermark || !(size > 0)) continue;
    pdfium.FPDFText_GetLooseCharBox(page, index, scratch);
    pdfium.FPDFText_GetCharOrigin(page, index, scratch + 16, scratch + 24);
    const [box, origin] = [scratch / 4, scratch / 8 + 2];
    const [start, end] = [box, box + 2].map((at) => heap.HEAPF32[at] * cosine + heap.HEAPF32[at + 1] * sine);
    const isUnknown = code === 0 || code > 0x10ffff;
    glyphs.push({
      text: code === LINE_END_HYPHEN ? '-' : String.fromCodePoint(isUnknown ? 0xfffd : code),
      left: Math.min(start, end),
      right: Math.max(start, end),
      baseline: heap.HEAPF64[origin + 1] * cosine - heap.HEAPF64[origin] * sine,
      size,
      font,
      isUnmapped: isUnknown || pdfium.FPDFText_HasUnicodeMapError(page, index) === 1,
    });
  }
  return glyphs;
}

/** What `use` makes of each page's glyphs. A page that cannot be read has none. */
export async function mapPages<Page>(
  name: string,
  bytes: Uint8Array,
  use: (glyphs: Glyph[]) => Page,
): Promise<Page[]> {
  engine ??= startEngine();
  const pdfium = await engine;
  const { malloc, free } = pdfium.pdfium.wasmExports;
  const scratch = malloc(SCRATCH_BYTES + bytes.length);
  (pdfium.pdfium as unknown as Heap).HEAPU8.set(bytes, scratch + SCRATCH_BYTES);
  const document = pdfium.FPDF_LoadMemDocument(scratch + SCRATCH_BYTES, bytes.length, '');
  try {
    if (!document) {
      const isLocked = PASSWORD_ERRORS.has(pdfium.FPDF_GetLastError());
      const reason = isLocked
        ? 'is an encrypted PDF; save it without a password'
        : 'is a damaged PDF, or was cut short';
      throw new InputError(reason, { file: name });
    }
    return Array.from({ length: pdfium.FPDF_GetPageCount(document) }, (_, number) => {
      const page = pdfium.FPDF_LoadPage(document, number);
      const text = page && pdfium.FPDFText_LoadPage(page);
      const glyphs = text ? pageGlyphs(pdfium, text, scratch) : [];
      if (text) pdfium.FPDFText_ClosePage(text);
      if (page) pdfium.FPDF_ClosePage(page);
      return use(glyphs);
    });
  } catch (error) {
    // After a trap, the engine's memory is in no known state.
    if (!(error instanceof InputError)) engine = undefined;
    throw error;
  } finally {
    if (engine && document) pdfium.FPDF_CloseDocument(document);
    if (engine) free(scratch);
  }
}
