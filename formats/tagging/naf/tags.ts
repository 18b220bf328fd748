import type { TagMapper } from '../../../core/tagsets/universal-tags.ts';
import { UPOS_TAGS, type Upos, type WordType } from '../../../core/text/token.ts';
import type { NafTerm } from './layers.ts';

const FEATURES = /^[A-Z][\w[\]]*=\S+$/;

/** What producers write in `pos`: universal tags, KAF's letters and Alpino's words. */
const COARSE_TAGS = new Map<string, Upos>([
  ...UPOS_TAGS.map((tag): [string, Upos] => [tag, tag]),
  ...Object.entries<Upos>({ N: 'NOUN', R: 'PROPN', G: 'ADJ', V: 'VERB', P: 'ADP' }),
  ...Object.entries<Upos>({ A: 'ADV', C: 'CCONJ', D: 'DET', Q: 'PRON' }),
  ...Object.entries<Upos>({ NAME: 'PROPN', PREP: 'ADP', COMP: 'SCONJ', VG: 'CCONJ' }),
]);

/** `morphofeat` up to its first space, unless that is a list of universal features. */
export function nativeTagOf({ morphofeat }: NafTerm): string {
  const [first] = morphofeat.split(' ', 1);
  return FEATURES.test(first) ? '' : first;
}

export function coarseTagOf({ pos }: NafTerm): Upos | undefined {
  return COARSE_TAGS.get(pos.split(/[#.]/, 1)[0].toUpperCase());
}

/** A universal `pos` is believed first, then a native tag of a known tagset, then a coarse `pos`. */
export function analysisOf(
  form: string,
  term: NafTerm,
  tags: TagMapper,
): Pick<WordType, 'upos' | 'tag' | 'feats'> {
  const tag = nativeTagOf(term);
  const coarse = coarseTagOf(term);
  const mapped = tags.map(tag);
  const isPunctuation = /^\p{P}+$/u.test(form);
  return {
    upos: (coarse === term.pos ? coarse : (mapped?.upos ?? coarse)) ?? (isPunctuation ? 'PUNCT' : 'X'),
    tag,
    feats: term.morphofeat.split(' ').find((part) => FEATURES.test(part)) ?? mapped?.feats ?? '',
  };
}
