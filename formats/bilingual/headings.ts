import { isLanguageTag } from '../../core/text/language-code.ts';
import { namesLanguage, USUAL_LANGUAGES } from '../tables/language-headings.ts';
import { headingKey } from '../tables/outline.ts';
import type { UnitState } from './unit.ts';

export type Role = 'id' | 'status' | 'aside' | 'source' | 'target';

/** As `headingKey` spells them. The first that matches counts, so "Source file" is no source. */
const ROLES: [Role, RegExp][] = [
  ['status', /\b(status|state|statut|etat|estado|stato|статус)\b|^(approved|confirmed)$/u],
  ['id', /^(no|nr|n|num|number|nummer|numero|identifier|schlussel|cle|clave)$|\b(id|key)$/],
  [
    'aside',
    /\b(comments?|notes?|context|kommentare?|anmerkung(en)?|kontext|commentaires?|remarques?|contexte|comentarios?|notas?|opmerking(en)?|description|file|datei|fichier|path|date|author|user|match|origin|length|lang|language|locale|location|reference)\b|комментари|备注|コメント/,
  ],
  [
    'source',
    /^(source|src|original|originale|origen|origem|msgid|quelle|bron)\b|^text$|^(ausgangs|quell|original|bron)(text|tekst|segment|sprache)|\b(source|original|origen)$|^(исходн|оригинал|原文|源文)/,
  ],
  [
    'target',
    /^(target|tgt|trg|translation|translated|msgstr|ziel|ubersetzung|cible|traduction|destino|traduccion|traducao|traduzione|vertaling|doel)\b|^(ziel|doel)(text|tekst|segment|sprache)|\b(cible|traduit|traducido|destino)$|^(перевод|译文|譯文|訳文)/,
  ],
];

const isLabel = (cell: string): boolean =>
  cell.length <= 40 && cell.split(' ').length <= 4 && !/\w{4}[.!?]$/.test(cell);

export function roleOfHeading(cell: string): Role | undefined {
  if (cell === '#') return 'id';
  const key = isLabel(cell) ? headingKey(cell) : '';
  return ROLES.find(([, pattern]) => pattern.test(key))?.[0];
}

let regions: Map<string, string> | undefined;

function regionNamed(name: string): string | undefined {
  if (!regions) {
    const names = new Intl.DisplayNames('en', { type: 'region' });
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const codes = letters.flatMap((first) => letters.map((second) => first + second));
    const current = codes.filter((code) => new Intl.Locale(`und-${code}`).region === code);
    regions = new Map(current.map((code) => [names.of(code) ?? code, code]));
    regions.set('Simplified', 'Hans').set('Traditional', 'Hant');
  }
  return regions.get(name);
}

/** "fr-CA", "French (Canada)", "Target (fr)". A language that is not usual is known by name only if it was asked for. */
export function languageOfHeading(cell: string, asked: string[]): string | undefined {
  if (!isLabel(cell)) return undefined;
  const isAsked = asked.some((code) => namesLanguage(cell, code));
  if (isLanguageTag(cell)) return isAsked || !/^(id|no|nr)$/i.test(cell) ? cell : undefined;
  const [, outside, bracketed = ''] = /^(.*?)\s*[([]([^)\]]*)[)\]]$/.exec(cell) ?? [];
  const codes = [...asked.map((code) => code.split(/[-_]/)[0]), ...USUAL_LANGUAGES];
  const language = codes.find((code) => namesLanguage(cell, code));
  const region = language && bracketed && regionNamed(bracketed);
  if (region) return `${language}-${region}`;
  const isCode = isLanguageTag(bracketed) && (!language || namesLanguage(bracketed, language));
  return isCode && outside !== undefined ? bracketed : language;
}

const STATES: [UnitState, RegExp][] = [
  ['rejected', /reject|abgelehnt|rejet|refus|rechaz|отклон/],
  ['fuzzy', /fuzzy/],
  ['unconfirmed', /^(not|non|no|nicht|un\w+|needs?|to|pre|in|for)\b|^(pre|не)/],
  [
    'approved',
    /approv|confirm|final|signed|reviewed|proofread|^(translated|done|ok|yes|true)\b|bestatigt|freigegeben|gepruft|ubersetzt|valid|approuv|aprob|aprov|conferm|goedgekeurd|утвержд|подтвержд/,
  ],
  ['machine', /^n?mt\b|machine|maschinell/],
];

export function stateOfCell(cell: string): UnitState {
  const key = headingKey(cell);
  const state = STATES.find(([, pattern]) => pattern.test(key))?.[0] ?? 'unconfirmed';
  // Trados writes "Draft (AT)" for what a machine translated.
  const isMachines =
    /machine translated/.test(key) || (state === 'unconfirmed' && /\((AT|N?MT)\)/.test(cell));
  return isMachines ? 'machine' : state;
}
