import { likeliestWords, type WordCost } from '../../text/segmentation.ts';
import type { TermWord, Upos } from '../../text/token.ts';
import { finalConsonant, predicateMorphemes } from './predicates.ts';

const CASE =
  '에서부터|에게서|에서|에게|에|엔|한테|께서?|이랑|으?로(?:서|써|부터)?|[와과]|보다|처럼|만큼|까지|부터|마다|대로|뿐|밖에|조차|만';
const FOCUS = '[은는도만의을를이가]|만[을이은의]|이?나|이?란|이?라도|이?든지?';
const PARTICLES = new RegExp(`^들?(?:${CASE}){0,2}(?:${FOCUS})?$`);
const COPULA =
  /^들?(?:입니다|입니까|이에요|예요|인[지데가]?|일[지까]?|임[을이에은]?|이?(?:다|며|고|면|므로|지만?|거나|기[도에]?|라[는고면서]?)|(?:이었|였).{1,3}|(?:이어|여)[야서도])$/;
const AFTER_CONSONANT = /^(?:[은을이과]|으로)/;
const AFTER_VOWEL = /^(?:[는를가와나란라든며고면였여]|다$|므로|지만?$|거나|기[도에]?$)/;
const LONGEST_TAIL = 6;

/** About −10 ln p of what follows a noun. Many nouns end as the rarer particles do: 온도, 회로, 도메인. */
const TAIL_COSTS: readonly (readonly [RegExp, number])[] = [
  [/^$/, 10],
  [/^[은는을를의에]$/, 15],
  [/^[이가로와과들]$/, 28],
  [/^[도만인]$/, 45],
  [/^.$/, 70],
  [/^/, 35],
];
/** A single syllable in a stem is more often chance than a morpheme. */
const LONE_SYLLABLE = 20;

const PREDICATE = new Set<Upos>(['VERB', 'ADJ', 'AUX']);
const NOMINAL = new Set<Upos>(['NOUN', 'PROPN', 'PRON', 'NUM', 'X']);
/** Endings that no noun has, whatever the tagger says. */
const VERBAL_ENDING =
  /(?<!입)니다$|[하되](?:[는며면고지기게여어]|거나|도록|려[면고는]|므로|십시오|세요)$|[한된]다$/;

/** A tagged word as its stem and its particles or copula. A predicate stays whole, with its dictionary form. */
export function koreanMorphemes(word: TermWord, cost: WordCost): TermWord[] {
  const { form, upos } = word;
  const whole = (as: Upos, lemma = form) => [{ ...word, upos: as, lemma }];
  if (!/[가-힣]$/.test(form)) return whole(upos);
  const predicate = (as: Upos) => whole(as, `${predicateMorphemes(form).stem.join('')}다`);
  if (PREDICATE.has(upos)) return predicate(upos);
  if (!NOMINAL.has(upos)) return whole(upos);
  if (VERBAL_ENDING.test(form)) return predicate('VERB');

  const stem = likeliestStem(form, cost);
  const tail = form.slice(stem.length);
  const stemUpos = /..적$/.test(stem) && /^(?:$|으로|[인이입일])/.test(tail) ? 'ADJ' : upos;
  const morphemes = [{ ...word, form: stem, lemma: stem, upos: stemUpos }];
  if (tail === '') return morphemes;
  const isParticle = PARTICLES.test(tail);
  return [
    ...morphemes,
    { form: tail, lemma: isParticle ? tail : '이다', upos: isParticle ? 'ADP' : 'AUX', tag: '' },
  ];
}

/** The lemma of a word that is not to be split, as the treebanks write it: 효율+은, 점검+하+ㄴ다. */
export function koreanLemma(word: TermWord, cost: WordCost): string {
  if (!PREDICATE.has(word.upos))
    return koreanMorphemes(word, cost)
      .map(({ form }) => form)
      .join('+');
  const { stem, endings } = predicateMorphemes(word.form);
  return [...stem, ...endings].join('+');
}

function likeliestStem(form: string, cost: WordCost): string {
  const pieceCost: WordCost = (piece) => {
    const own = cost(piece);
    return own !== undefined && piece.length === 1 ? own + LONE_SYLLABLE : own;
  };
  let best = { stem: form, cost: Number.POSITIVE_INFINITY };
  for (let end = form.length; end >= Math.max(1, form.length - LONGEST_TAIL); end--) {
    const [stem, tail] = [form.slice(0, end), form.slice(end)];
    if (!(PARTICLES.test(tail) || COPULA.test(tail)) || !agrees(stem, tail)) continue;
    const syllables = /[가-힣]*$/.exec(stem)?.[0] ?? '';
    const tailCost = TAIL_COSTS.find(([pattern]) => pattern.test(tail))?.[1] ?? 0;
    const total = tailCost + likeliestWords(syllables, pieceCost).cost;
    if (total < best.cost) best = { stem, cost: total };
  }
  return best.stem;
}

/** Particles come in pairs, of which one follows a consonant and the other a vowel. */
function agrees(stem: string, tail: string): boolean {
  if (!/[가-힣]$/.test(stem)) return true;
  const final = finalConsonant(stem);
  const RIEUL = 8;
  if (tail.startsWith('로')) return final === 0 || final === RIEUL;
  // The copula's 이 may stay after a vowel.
  if (final === 0) return !AFTER_CONSONANT.test(tail) || (tail.length > 1 && COPULA.test(tail));
  return !AFTER_VOWEL.test(tail);
}
