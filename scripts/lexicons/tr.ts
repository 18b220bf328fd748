import { capitalise } from '../../core/tagging/casing.ts';
import type { TreebankWord } from '../../core/tagging/training/examples.ts';
import type { Upos } from '../../core/text/token.ts';
import { wordByWord } from './builder.ts';
import { harmonised, StemList, wordListLines } from './stem-list.ts';

// After Göksel and Kerslake (2005).
const PERSON = '(?:m|n|k|nIz|lAr)?';
const COPULA = `(?:y?DI${PERSON}|y?sA${PERSON}|y?ken|(?:y?mIş)?(?:y?Im|sIn|y?Iz|sInIz|lAr)?(?:DIr(?:lAr)?)?)`;
const CASE = '(?:[yn]?I|[yn]?A|n?DA|n?DAn|n?In|y?lA|n?CA)?';
const RELATIVE = `(?:(?:n?DA|n?In)?k[iü](?:lAr)?${CASE})`;
const NOMINAL = `(?:lAr)?(?:I?m|I?n|s?I|I?mIz|I?nIz)?(?:${CASE}|${RELATIVE})${COPULA}`;
const VOICE = '(?:I?l|I?n|DIr|t|I?ş){0,3}(?:y?Abil|y?Iver)?(?:(?:y?A)?mA?)?(?:y?Abil)?';
const TENSE = '(?:I?yor|mIş|y?AcAK|A?r|Ir|z|mAlI|mAktA|y?A)';
const CONVERB = '(?:y?Ip|y?ArAk|y?IncA|mAdAn|DIkçA|mAksIzIn|y?AlI|y?AlIm|sIn(?:lAr)?|y?In(?:Iz)?)';
const ENDINGS = {
  n: `'?${NOMINAL}`,
  // A stem whose last sound has changed before a vowel.
  m: `(?=[aeıiuü])${NOMINAL}`,
  d: `(?:lI|sIz|lIK|CI|sAl){1,2}${NOMINAL}`,
  f: `${VOICE}(?:${TENSE}(?:lAr)?${COPULA}|(?:DI|sA)${PERSON}${COPULA}|${CONVERB})?`,
  p: `${VOICE}(?:y?An|DIK|y?AcAK|y?IcI)${NOMINAL}`,
  g: `${VOICE}(?:mAK?|y?Iş)${NOMINAL}`,
  // A verb that has lost its last vowel.
  y: `Iyor(?:lAr)?${COPULA}`,
  u: '',
};
const HARMONY = { A: 'ae', I: 'ıiuü', D: 'dt', C: 'cç', K: 'kğ' };
const VOICED: Record<string, string> = { p: 'b', ç: 'c', t: 'd', k: 'ğ', g: 'ğ' };
const UNINFLECTED = new Set(['Interj', 'Dup', 'Conj', 'Punc', 'Det']);
const FILES = ['master-dictionary', 'non-tdk', 'proper', 'person-names'];

/** Zemberek's roots. */
export function buildStems(): StemList {
  const list = new StemList(
    Object.fromEntries(
      Object.entries(ENDINGS).map(([kind, pattern]) => [kind, harmonised(pattern, HARMONY)]),
    ),
  );
  for (const line of FILES.flatMap((file) => wordListLines('zemberek', `${file}.dict`))) {
    const written = /^\p{L}+(?= \[|\s*$)/u.exec(line)?.[0];
    if (!written) continue;
    const lower = written.toLocaleLowerCase('tr');
    const stated = /P: ?(\w+)/.exec(line)?.[1];
    const plain = lower.replaceAll('â', 'a').replaceAll('î', 'i').replaceAll('û', 'u');
    for (const word of new Set([lower, plain])) {
      if (lower !== written) list.add(capitalise(word), 'n', capitalise(word), stated ?? 'Name');
      else if (!stated && /.m[ae]k$/.test(word)) addVerb(list, word.slice(0, -3), line);
      else addNominal(list, word, stated ?? 'Noun', line);
    }
  }
  return list;
}

function addVerb(list: StemList, root: string, attributes: string): void {
  const stems = [root];
  if (/[: ,]Voicing/.test(attributes)) stems.push(root.replace(/t$/, 'd'));
  if (/^[dy]e$/.test(root)) stems.push(`${root[0]}i`);
  if (attributes.includes('LastVowelDrop')) stems.push(root.replace(/[ıiuü](.)$/, '$1'));
  for (const stem of stems) list.add(stem, 'fpg', root, 'Verb');
  if (/[aeıiuü]$/.test(root)) list.add(root.slice(0, -1), 'y', root, 'Verb');
}

function addNominal(list: StemList, word: string, partOfSpeech: string, attributes: string): void {
  if (UNINFLECTED.has(partOfSpeech) || partOfSpeech === 'Adv') {
    list.add(word, 'u', word, partOfSpeech);
    return;
  }
  list.add(word, 'nd', word, partOfSpeech);
  let stem = attributes.includes('LastVowelDrop') ? word.replace(/[ıiuü](.)$/, '$1') : word;
  if (!attributes.includes('NoVoicing'))
    stem = stem.replace(/nk$/, 'ng').replace(/[pçtk]$|(?<=o)g$/, (last) => VOICED[last]);
  if (attributes.includes('Doubling')) stem += stem.slice(-1);
  if (stem !== word) list.add(stem, 'm', word, partOfSpeech);
}

const NON_FINITE: Record<string, Upos> = { Vnoun: 'NOUN', Part: 'ADJ', Conv: 'ADV' };
const PARTICIPLE = new RegExp(
  harmonised('^.*(?:An|DIK|AcAK|mIş)(?:lAr)?(?:I|In|Im|ImIz|InIz)?(?:n?I|n?A|n?DAn?)?$', HARMONY),
);
const ACTION_NOUN = new RegExp(harmonised('^(?:I?l|I?n|DIr|t|I?ş){0,3}mA(?!k|z|d[ae]n$)', HARMONY));
const DERIVATION = new RegExp(harmonised('^(?:lI|sIz|CI|sAl|y?Iş)', HARMONY));

/**
 * Brings BOUN into line with Kenet and most other Turkish treebanks, which tag a verbal noun as a noun and a
 * participle as an adjective. Taught both ways, a model would be right by neither.
 */
function amend(word: TreebankWord): TreebankWord {
  const lower = word.form.toLocaleLowerCase('tr');
  const lemma = word.lemma.replace(/\(I+\)$|^#NAME\?$/, '');
  const ending = lower.slice(lemma.length);
  let upos =
    word.upos === 'VERB' ? (NON_FINITE[/VerbForm=(\w+)/.exec(word.feats)?.[1] ?? ''] ?? 'VERB') : word.upos;
  if (upos === 'ADJ' && word.upos === 'VERB' && /Case=(?!Nom)/.test(word.feats)) upos = 'NOUN';
  if (upos === 'PART' && /^d[ae]$/.test(lower)) upos = 'CCONJ';
  if (upos !== 'NOUN' && upos !== 'ADJ') return { ...word, upos, lemma };

  const isParticiple =
    PARTICIPLE.test(ending) && !/^[dt][ae]n$|^.{0,5}n[dt][ae]n$|^l[ae]r[dt][ae]n$/.test(ending);
  const feats = word.feats.split('|').filter((feature) => /^(?:Case|Number|Person\[psor\])=/.test(feature));
  // A derived word is a term of its own: "ısıtma" is heating, though "odama" is "to my room".
  const mayBeAction = !isParticiple && (word.upos === 'VERB' || !word.feats.includes('Person[psor]=1'));
  const action = mayBeAction ? ACTION_NOUN.exec(ending)?.[0] : undefined;
  const isDerived = !isParticiple && (DERIVATION.test(ending) || word.upos === 'VERB');
  return {
    ...word,
    upos,
    lemma: action ? lower.slice(0, lemma.length) + action : isDerived ? '' : lemma,
    feats: [...(upos === 'NOUN' ? feats : []), ...(isParticiple ? ['VerbForm=Part'] : [])].join('|'),
  };
}

export const adaptTreebank = wordByWord(amend);
