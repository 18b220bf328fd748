// The positional EAGLES tags of FreeLing 4, and the slightly different ones of its earlier versions.
import type { Features } from './interset/feature-structure.ts';
import { type Codes, codesOf, combine, expand, meaningOf } from './rules.ts';
import { Tagset } from './tagset.ts';

const GENDER: Codes = {
  ...codesOf('gender', { M: 'masc', F: 'fem', N: 'neut' }),
  C: { other: { gender: 'common' } },
};
const NUMBER = codesOf('number', { S: 'sing', P: 'plur', N: '', C: '' });
const PERSON = codesOf('person', { 1: '1', 2: '2', 3: '3' });
const POSSESSOR = codesOf('possnumber', { S: 'sing', P: 'plur', N: '', C: '' });
const SIZE = codesOf('degree', { A: 'aug', D: 'dim' });
const PRONOUN_TYPE = codesOf('prontype', {
  P: 'prs',
  D: 'dem',
  I: 'ind',
  T: 'int',
  R: 'rel',
  E: 'exc',
  N: 'prn',
});
const CASE = codesOf('case', { N: 'nom', A: 'acc', D: 'dat', O: 'acc|dat' });
const POLITENESS = codesOf('polite', { P: 'form' });
const finite = (mood: string): Features => ({ verbform: 'fin', mood });

/** For each first letter, what it says and the codes of the positions after it. `0` is "unspecified" in all. */
const CATEGORIES = new Map<string, [Features, ...Codes[]]>();
CATEGORIES.set('N', [
  { pos: 'noun' },
  codesOf('nountype', { C: 'com', P: 'prop' }),
  GENDER,
  NUMBER,
  codesOf('nametype', { S: 'prs', G: 'geo', O: 'com', V: 'oth' }),
  { P: {} },
  SIZE,
]);
CATEGORIES.set('A', [
  { pos: 'adj' },
  { Q: {}, O: { numtype: 'ord' }, P: { poss: 'yes' }, X: { poss: 'yes' } },
  { ...SIZE, ...codesOf('degree', { V: 'pos', C: 'cmp', S: 'sup' }) },
  GENDER,
  NUMBER,
  { ...PERSON, P: { verbform: 'part' } },
  POSSESSOR,
]);
CATEGORIES.set('D', [
  { pos: 'adj', prontype: 'prn' },
  { ...PRONOUN_TYPE, A: { prontype: 'art' } },
  PERSON,
  GENDER,
  NUMBER,
  POSSESSOR,
]);
CATEGORIES.set('P', [
  { pos: 'noun', prontype: 'prn' },
  { ...PRONOUN_TYPE, X: { prontype: 'prs', poss: 'yes' } },
  PERSON,
  GENDER,
  NUMBER,
  CASE,
  POLITENESS,
]);
CATEGORIES.set('V', [
  { pos: 'verb' },
  { M: {}, A: { verbtype: 'aux' }, S: { verbtype: 'aux', other: { verbtype: 'semi' } } },
  {
    I: finite('ind'),
    S: finite('sub'),
    M: finite('imp'),
    ...codesOf('verbform', { N: 'inf', G: 'ger', P: 'part' }),
  },
  { ...codesOf('tense', { P: 'pres', I: 'imp', F: 'fut', S: 'past', M: 'pqp' }), C: { mood: 'cnd' } },
  PERSON,
  NUMBER,
  GENDER,
]);
CATEGORIES.set('R', [{ pos: 'adv' }, codesOf('prontype', { G: '', N: 'neg' })]);
CATEGORIES.set('S', [
  { pos: 'adp' },
  { P: { adpostype: 'prep' } },
  { S: {}, C: { prontype: 'art' } },
  GENDER,
  NUMBER,
]);
CATEGORIES.set('C', [{ pos: 'conj' }, codesOf('conjtype', { C: 'coor', S: 'sub' })]);
CATEGORIES.set('Z', [
  { pos: 'num' },
  codesOf('other', { d: 'partitive', m: 'currency', p: 'ratio', u: 'unit' }),
]);
CATEGORIES.set('W', [{ pos: 'num', nountype: 'prop' }]);
CATEGORIES.set('I', [{ pos: 'int' }]);
CATEGORIES.set('Y', [{ pos: 'noun', abbr: 'yes' }]);

/** Earlier versions put the possessor's number before a pronoun's politeness. */
const OLD_PRONOUN_ENDING = [POSSESSOR, POLITENESS];

/** The second letter of a punctuation tag. A third says whether the mark opens or closes. */
const MARKS: Codes = {
  ...codesOf('punctype', { p: 'peri', c: 'comm', d: 'colo', x: 'semi', g: 'dash', e: 'quot', z: '' }),
  s: { other: { punctype: 'etc' } },
  t: { other: { punctype: 'percent' } },
  h: { other: { punctype: 'slash' } },
};
const PAIRED_MARKS: Codes = {
  ...codesOf('punctype', { a: 'excl', i: 'qest', r: 'quot', p: 'brck' }),
  c: { punctype: 'brck', other: { brcktype: 'square' } },
  l: { punctype: 'brck', other: { brcktype: 'curly' } },
};
const SIDES = codesOf('puncside', { a: 'ini', t: 'fin', c: 'fin' });

function decode(tag: string): Features | undefined {
  if (tag[0] === 'F') {
    if (tag.length === 2) return combine({ pos: 'punc' }, meaningOf(MARKS, tag[1]));
    return combine({ pos: 'punc' }, meaningOf(PAIRED_MARKS, tag[1]), meaningOf(SIDES, tag.slice(2)));
  }
  const [meaning, ...positions] = CATEGORIES.get(tag[0]) ?? [];
  if (tag[0] === 'P' && tag.length === 8) positions.splice(-1, 1, ...OLD_PRONOUN_ENDING);
  const codes = [...tag.slice(1)];
  return combine(
    meaning,
    ...codes.map((code, i) => (code === '0' ? {} : meaningOf(positions[i] ?? {}, code))),
  );
}

const TAGS = `
  NC[MFCN0][SPN]00[0AD] NP[0MFC][0SP][0SGOV]0[0AD]
  AQ[0VS][MFC][SPN]00 AO0[MFC][SPN]00 AP[0V][MFC][SPN][123][SP]
  D[ADITE]0[MF0][SP0]0 DP[123][MFC][SP][SP]
  PP[123][0MF][SP][NAD0][0P] P[DITRE]0[0MF][0SP]00
  V[MAS]{N0000|G0000|P00[SP][MF]|PS0[SP][MF]|GP0[SP][MF]}
  V[MAS]{I[PIFSMC]|S[PIF]|M0|0C}[123][SP]0
  R[GN] SP C[CS] Z W I F[pcdxgezsth] F[aipcl][at] Fr[ac]`;

export const eagles = new Tagset({
  name: 'eagles',
  intersetName: 'pt::freeling',
  title: 'EAGLES, as FreeLing writes it',
  languages: ['es', 'pt', 'ca', 'gl', 'it', 'fr'],
  decode,
  tags: () => expand(TAGS),
});
