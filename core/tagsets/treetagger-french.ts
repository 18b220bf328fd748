// Achim Stein's tagset for the French parameter file of TreeTagger.
import type { Features } from './interset/feature-structure.ts';
import { type Codes, codesOf, combine, meaningOf } from './rules.ts';
import { Tagset } from './tagset.ts';

const finite = (mood: string, tense = ''): Features => ({ verbform: 'fin', mood, tense });
const POSSESSIVE: Features = { prontype: 'prs', poss: 'yes' };

const CLASSES: Codes = {
  NOM: { pos: 'noun', nountype: 'com' },
  NAM: { pos: 'noun', nountype: 'prop' },
  ABR: { pos: 'noun', abbr: 'yes' },
  ADJ: { pos: 'adj' },
  ADV: { pos: 'adv' },
  DET: { pos: 'adj', prontype: 'prn' },
  PRO: { pos: 'noun', prontype: 'prn' },
  NUM: { pos: 'num', numtype: 'card' },
  VER: { pos: 'verb' },
  PRP: { pos: 'adp', adpostype: 'prep' },
  KON: { pos: 'conj' },
  INT: { pos: 'int' },
  PUN: { pos: 'punc' },
  SENT: { pos: 'punc', punctype: 'peri' },
  SYM: { pos: 'sym' },
};

/** What may follow a class and a colon. */
const SUBCLASSES: Record<string, Codes> = {
  DET: { ART: { prontype: 'art' }, POS: POSSESSIVE },
  PRO: { ...codesOf('prontype', { PER: 'prs', DEM: 'dem', IND: 'ind', REL: 'rel' }), POS: POSSESSIVE },
  PRP: { det: { prontype: 'art' } },
  PUN: { cit: { punctype: 'quot' } },
  VER: {
    infi: { verbform: 'inf' },
    pres: finite('ind', 'pres'),
    impf: finite('ind', 'imp'),
    simp: finite('ind', 'past'),
    futu: finite('ind', 'fut'),
    cond: finite('cnd'),
    impe: finite('imp'),
    subp: finite('sub', 'pres'),
    subi: finite('sub', 'imp'),
    pper: { verbform: 'part', tense: 'past' },
    ppre: { verbform: 'part', tense: 'pres' },
  },
};

export const treeTaggerFrench = new Tagset({
  name: 'treetagger-fr',
  intersetName: 'fr::treetagger',
  title: 'TreeTagger French',
  languages: ['fr'],
  decode(tag) {
    const [name, subclass] = tag.split(':');
    const meaning = meaningOf(CLASSES, name);
    if (!meaning || subclass === undefined) return meaning;
    return combine(meaning, meaningOf(SUBCLASSES[name] ?? {}, subclass));
  },
  byConvention(structure) {
    // Only articles and possessives count as determiners: "ce" and "chaque" are pronouns.
    if (!structure.isAdjective() || structure.has('poss')) return undefined;
    if (structure.has('prontype', 'dem')) return 'PRO:DEM';
    return structure.has('prontype', 'ind') ? 'PRO:IND' : undefined;
  },
  tags: () =>
    Object.keys(CLASSES).flatMap((name) => [
      ...(name === 'DET' || name === 'VER' ? [] : [name]),
      ...Object.keys(SUBCLASSES[name] ?? {}).map((subclass) => `${name}:${subclass}`),
    ]),
});
