import { isApparatus, type Role } from '../../../core/text/roles/role.ts';
import { LIMITS } from '../../io/limits.ts';
import { endsSentence } from '../layout/line-shapes.ts';
import { type Block, LINE_BREAK } from './block.ts';
import { isNoteMark } from './note-marks.ts';

/** What an element of markup does to its content. A role makes it a block with that role. */
export type Treatment =
  | Exclude<Role, 'keyword' | 'citation'>
  | 'block'
  | 'inline'
  | 'skip'
  /** A block that interrupts a paragraph, as a footnote or a text box does. It comes after the paragraph. */
  | 'aside'
  | 'raised'
  | 'link'
  | 'keyword'
  | 'inline-code'
  /** Not part of the text, but it names words of it. */
  | 'index-entry';

interface Draft extends Block {
  linked: number;
  asides: Block[];
}

interface Frame {
  treatment: Treatment;
  role: Role | undefined;
  /** The draft in which it opened, and how long that was. */
  draft: Draft;
  start: number;
}

const INLINE = new Set<Treatment>(['inline', 'raised', 'link', 'keyword', 'inline-code', 'index-entry']);

const emptyDraft = (): Draft => ({ text: '', linked: 0, asides: [] });

/** Turns the nested elements of any markup into a row of blocks. */
export class BlockWriter {
  readonly #open: Frame[] = [];
  #draft = emptyDraft();
  /** The paragraphs that asides have interrupted. */
  readonly #interrupted: Draft[] = [];
  #finished: Block[] = [];
  #skipDepth = 0;

  /** The text of the block so far. */
  get current(): string {
    return this.#draft.text;
  }

  open(treatment: Treatment): void {
    if (this.#skipDepth > 0 || treatment === 'skip') {
      this.#skipDepth++;
      return;
    }
    let role = this.#open.at(-1)?.role;
    if (treatment === 'aside') {
      this.#interrupted.push(this.#draft);
      this.#draft = emptyDraft();
      if (!isApparatus(role)) role = 'note';
    } else if (!INLINE.has(treatment)) {
      this.endBlock();
      if (treatment !== 'block' && !isApparatus(role)) role = treatment as Role;
    }
    this.#open.push({ treatment, role, draft: this.#draft, start: this.#draft.text.length });
  }

  close(): void {
    if (this.#skipDepth > 0) {
      this.#skipDepth--;
      return;
    }
    const frame = this.#open.at(-1);
    if (!frame) return;
    if (!INLINE.has(frame.treatment)) this.endBlock();
    else if (frame.treatment !== 'inline') this.#endInline(frame);
    if (frame.treatment === 'aside') this.#draft = this.#interrupted.pop() ?? emptyDraft();
    this.#open.pop();
  }

  /** Any run of white space in it counts as one space. */
  text(text: string): void {
    if (this.#skipDepth > 0) return;
    this.#draft.text += text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
    if (this.#draft.text.length > LIMITS.recordCharacters) this.endBlock();
  }

  /** An element that holds only text. */
  element(treatment: Treatment, text: string): void {
    this.open(treatment);
    this.text(text);
    this.close();
  }

  lineBreak(): void {
    this.text(LINE_BREAK);
  }

  /** Ends a sentence without ending the block, as a tab does. */
  cellBreak(): void {
    this.text('\u2029');
  }

  /** A picture's alternative text, if it describes the picture. One word names a button. */
  picture(description = ''): void {
    const isFileOrFormula = /[\\{]|\.(png|jpe?g|gif|svg|webp|[ew]mf)$/i.test(description);
    // Office appends a line to the descriptions that it makes up.
    const isGenerated = /\n\s*\n.*(automati|\bAI\b|\bKI\b|\bIA\b)/.test(description);
    if (/\p{L} +\p{L}|\p{sc=Han}{4}/u.test(description) && !isFileOrFormula && !isGenerated)
      this.element('aside', description);
  }

  endBlock(): void {
    if (this.#skipDepth > 0 || (this.#draft.text === '' && this.#draft.asides.length === 0)) return;
    const { text, inlines, linked, asides } = this.#draft;
    const finished = this.#interrupted.at(-1)?.asides ?? this.#finished;
    const whole = text.trim();
    if (whole !== '') {
      let role = this.#open.at(-1)?.role;
      if (!role && !endsSentence(whole)) {
        if (linked >= whole.length) role = 'navigation';
        else if (inlines?.[0].role === 'keyword' && inlines[0].text === whole) role = 'heading';
      }
      finished.push({ text, role, inlines });
    }
    for (const aside of asides) finished.push(aside);
    this.#draft = emptyDraft();
  }

  /** The blocks that were finished since it was last asked. */
  take(): Block[] {
    const blocks = this.#finished;
    this.#finished = [];
    return blocks;
  }

  /** Closes what is still open, and takes the rest. */
  finish(): Block[] {
    this.#skipDepth = 0;
    while (this.#open.length > 0) this.close();
    this.endBlock();
    return this.take();
  }

  #endInline({ treatment, draft, start }: Frame): void {
    // An element that spans several blocks says nothing of any one.
    if (draft !== this.#draft) return;
    const text = draft.text.slice(start).trim();
    if (treatment === 'link') {
      draft.linked += text.length;
    } else if (treatment === 'raised') {
      const before = draft.text.slice(0, start);
      if (isNoteMark(text, before)) draft.text = /\s$/.test(draft.text) ? `${before} ` : before;
    } else {
      const role = treatment === 'inline-code' ? 'code' : 'keyword';
      const last = draft.inlines?.at(-1);
      if (treatment === 'index-entry') {
        draft.text = draft.text.slice(0, start);
      } else if (last?.role === role && draft.text.slice(last.offset, start).trim() === last.text) {
        // Word processors cut one bold phrase into several runs.
        last.text = draft.text.slice(last.offset).trim();
        return;
      }
      if (text === '') return;
      draft.inlines ??= [];
      draft.inlines.push({ text, offset: start, role });
    }
  }
}

/** A table from names to treatments, given the names for each treatment. */
export function treatments(names: Partial<Record<Treatment, string>>): Map<string, Treatment> {
  return new Map(
    Object.entries(names).flatMap(([treatment, list]) =>
      list.split(/\s+/).map((name) => [name, treatment as Treatment] as const),
    ),
  );
}
