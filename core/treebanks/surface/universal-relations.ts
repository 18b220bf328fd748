import type { Token, Upos } from '../../text/token.ts';

const FIXED_RELATIONS = new Map([
  ['Pred', 'parataxis'],
  ['Pnom', 'xcomp'],
  ['AtvV', 'xcomp'],
  ['Atv', 'acl'],
  ['AuxV', 'aux'],
  ['AuxT', 'expl:pv'],
  ['AuxR', 'expl:pass'],
  ['AuxP', 'case'],
  ['AuxC', 'mark'],
  ['AuxO', 'discourse'],
  ['AuxZ', 'advmod:emph'],
]);

const ATTRIBUTE_RELATIONS: Partial<Record<Upos, string>> = {
  ADJ: 'amod',
  DET: 'det',
  NUM: 'nummod',
  ADV: 'advmod',
};

/** What the dependents of a word say about it. */
export interface Company {
  /** It is a verb, or has a copula. */
  isClause: boolean;
  hasPreposition: boolean;
}

/** The universal relation that an analytical function such as `Atr` amounts to for a particular word. */
export function universalRelation(afun: string, word: Token, { isClause, hasPreposition }: Company): string {
  if (afun === 'Sb') return isClause ? 'csubj' : 'nsubj';
  if (afun === 'Obj' || afun === 'ObjAtr') {
    if (isClause) return word.feats.includes('VerbForm=Inf') ? 'xcomp' : 'ccomp';
    return hasPreposition || /Case=(Gen|Dat|Ins)/.test(word.feats) ? 'obl:arg' : 'obj';
  }
  if (afun === 'Adv' || afun === 'AdvAtr') {
    if (isClause) return 'advcl';
    return word.upos === 'ADV' || word.upos === 'PART' ? 'advmod' : 'obl';
  }
  if (afun.startsWith('Atr')) {
    if (isClause) return 'acl';
    return (hasPreposition ? undefined : ATTRIBUTE_RELATIONS[word.upos]) ?? 'nmod';
  }
  if (afun === 'AuxY') return word.upos === 'CCONJ' ? 'cc' : 'advmod';
  return FIXED_RELATIONS.get(afun) ?? 'dep';
}
