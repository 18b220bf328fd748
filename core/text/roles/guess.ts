import { citationsIn, headsOtherWorks, isReferenceHeading, referenceSigns } from './references.ts';
import type { Role, RoleSpan } from './role.ts';

/** After this many lines that are no entries, or two long ones, a reference list has ended. */
const LIST_PATIENCE = 4;
const LONG_LINE = 200;

const CAPTION =
  /^(?:Fig|Tab|Abb|Rys|Obr|Slika|Kuva|Bild|Şekil|Gambar|Рис|Табл|图|表|図|그림)\p{L}*\.? ?\d+(?:[.-]\d+)*[.:–-] ?\S/u;
const CONTENTS_ENTRY = /(?:\. ?){5}\s*\d+$/;
const SHELL_OR_STATEMENT =
  /^(?:[$>#%] [a-z./][\w./-]*(?: +-| +\S*[/=]|$)|#(?:!|include|define)|[{}][;,)]*$)|[\w\]] ?(?:[-+:]?=|<-) ?\S.*[;{]$|\w\([^()]*\) ?(?:;|\{)$/;
const CODE_CHARACTER = /[{}[\]<>=_\\|$^~@#*]|\w\(|\w\.\p{Ll}| --?\p{Ll}|\/\w+\//gu;
const CLAUSE = /(?:(?:^| )[\p{L}'-]+,?(?= )){6}|[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}]{4}/u;
/** A long option, or a path from the root. */
const CODE_IN_PROSE = /(?<=^|[ '"(])(?:--[a-z][\w-]+|~?(?:\/[\w.+-]+){2,})/g;
const COPYRIGHT = /^(?:copyright\b.{0,8}|© ?)(?:19|20)\d\d/i;
const LEGAL_PHRASE =
  /all rights reserved|alle rechte vorbehalten|tous droits réservés|(?:this (?:program|document|manual|work|article|library) is|text is available under).{0,60}(?:free software|licen[sc]e)|without any warranty|permission is (?:hereby )?granted to|received a copy of the gnu|this (?:web)?site uses cookies/i;

/** But for headings and legal phrases, a line has no role without one of these. Most have none, and are passed over. */
const CLUE = /[\d{}=_\\|$<#(/[]|--|et al|doi|ISBN/;

function isCode(line: string): boolean {
  if (!/[{}=_\\|$<#(/]/.test(line)) return false;
  if (CLAUSE.test(line.slice(0, 1000))) return false;
  const marks = line.match(CODE_CHARACTER)?.length ?? 0;
  return SHELL_OR_STATEMENT.test(line.slice(0, 300)) || (marks >= 4 && marks > line.length / 10);
}

function roleOfLine(line: string): Role | undefined {
  if (isCode(line)) return 'code';
  if (line.length < 800 && (COPYRIGHT.test(line) || LEGAL_PHRASE.test(line))) return 'boilerplate';
  if (CONTENTS_ENTRY.test(line.slice(-20))) return 'navigation';
  return CAPTION.test(line) ? 'caption' : undefined;
}

/** Tells roles from the wording of a text, which it is given in order, some whole lines at a time. */
export class RoleGuesser {
  /** Above 0 within a reference list, where fewer signs will do, and an entry's scraps have none. */
  #patience = 0;
  #isAmongOtherWorks = false;

  /** `marked` are the roles that the text's markup gave. */
  rolesIn(text: string, marked: readonly RoleSpan[] = []): RoleSpan[] {
    const headings = new Set(marked.filter(({ role }) => role === 'heading').map(({ from }) => from));
    const spans: RoleSpan[] = [];
    /** The short lines since the last entry, which belong to the list if another follows. */
    let scraps: RoleSpan[] = [];
    const mayBeLegal = LEGAL_PHRASE.test(text);
    let from = 0;
    for (const line of text.split('\n')) {
      const to = from + line.length;
      if (headings.has(from)) this.#isAmongOtherWorks = headsOtherWorks(line);
      const isInProse = this.#patience === 0 && !this.#isAmongOtherWorks && !mayBeLegal;
      if (isInProse && !CLUE.test(line) && !isReferenceHeading(line)) {
        if (scraps.length > 0) scraps = [];
      } else if (this.#isEntry(line) || this.#isAmongOtherWorks) {
        spans.push(...scraps, { from, to, role: 'references' });
        scraps = [];
      } else {
        const role = roleOfLine(line);
        if (role) spans.push({ from, to, role });
        else {
          for (const span of citationsIn(line))
            spans.push({ from: from + span.from, to: from + span.to, role: 'citation' });
          for (const { 0: code, index } of /--|\//.test(line) ? line.matchAll(CODE_IN_PROSE) : [])
            spans.push({ from: from + index, to: from + index + code.length, role: 'code' });
        }
        scraps = this.#patience > 0 ? [...scraps, { from, to, role: 'references' }] : [];
      }
      from = to + 1;
    }
    return spans.sort((a, b) => a.from - b.from);
  }

  #isEntry(line: string): boolean {
    const needed = this.#patience === 0 ? 4 : 2;
    const isEntry = isReferenceHeading(line) || referenceSigns(line) >= needed;
    this.#patience = isEntry
      ? LIST_PATIENCE
      : Math.max(0, this.#patience - (line.length > LONG_LINE ? 2 : 1));
    return isEntry;
  }
}
