// Translations whose use of terms is known to be right or wrong.
import { readFileSync } from 'node:fs';
import type { BothSides } from '../../core/alignment/bitext.ts';
import type { ShippedModel } from '../../core/languages/language.ts';
import { languageOf } from '../../core/languages/registry.ts';
import { sharedLength } from '../../core/tagging/lemma-edit.ts';
import type { TreebankSentence, TreebankWord } from '../../core/tagging/training/examples.ts';
import { randomNumbers } from '../../core/tagging/training/random.ts';
import { packagePath } from '../../formats/io/package-path.ts';
import { dividedTest, readSplits } from './treebanks.ts';

export interface TermCase {
  /** `right` should pass. The others say what stands in the term's place. */
  kind: 'right' | 'look-alike' | 'other';
  term: BothSides<string[]>;
  texts: BothSides<string>;
}

const linesOf = (name: string): string[] =>
  readFileSync(packagePath('..', 'shared', 'data', 'term-use', name), 'utf8').split('\n');

/** With the editor's term as the glossary, the post-edit is right and the machine translation wrong. */
export function sapCases(target: string): TermCase[] {
  const [sources, machine, edited, terms] = ['src', 'mt', 'pe', 'terms'].map((part) =>
    linesOf(`sap/en${target}.${part}`),
  );
  return terms.flatMap((listed, i) =>
    [...listed.matchAll(/\('([^']+)', '[^']+', '([^']+)'\)/g)].flatMap(([, source, wanted]): TermCase[] => {
      const term: TermCase['term'] = [[source], [wanted]];
      if (machine[i].trim() === '' || edited[i].trim() === '') return [];
      return [
        { kind: 'right', term, texts: [sources[i], edited[i]] },
        { kind: 'other', term, texts: [sources[i], machine[i]] },
      ];
    }),
  );
}

/** Each marked term is right as it stands, and wrong once another of the glossary takes all its places. */
export function wmtCases(): TermCase[] {
  const TERM = /<term id="(\d+)"[^>]* src="([^"]*)" tgt="([^"]*)">.*?<\/term>/g;
  const [sources, targets] = ['en', 'fr'].map((code) =>
    linesOf(`wmt21/dev.${code}.sgm`).filter((line) => line.startsWith('<seg')),
  );
  const plain = (line: string): string =>
    line
      .replace(/<\/?(seg|term)[^>]*>/g, '')
      .replace(/' /g, "'")
      .replace(/ +/g, ' ');
  const others = [
    ...new Set(targets.flatMap((line) => [...line.matchAll(TERM)].map((found) => found[3].split('|')[0]))),
  ];
  const random = randomNumbers();
  return targets.flatMap((line, i) =>
    [...new Map([...line.matchAll(TERM)].map((found) => [found[1], found])).values()].flatMap(
      ([, id, source, target]): TermCase[] => {
        const term: TermCase['term'] = [source.split('|'), target.split('|').map(plain)];
        const other = others[Math.floor(random() * others.length)];
        const spoilt = plain(line.replace(TERM, (whole, own) => (own === id ? other : whole)));
        const cases: TermCase[] = [{ kind: 'right', term, texts: [plain(sources[i]), plain(line)] }];
        if (!term[1].some((one) => spoilt.toLowerCase().includes(one.toLowerCase())))
          cases.push({ kind: 'other', term, texts: [plain(sources[i]), spoilt] });
        return cases;
      },
    ),
  );
}

const lemmaOf = ({ lemma }: TreebankWord): string => lemma.replace(/#|\+.*/g, '');
const isPlain = (word: TreebankWord): boolean =>
  /^\p{L}{2,}$/u.test(word.form) &&
  /^\p{L}{2,}$/u.test(lemmaOf(word)) &&
  !/Typo|Abbr|Foreign|Style=Coll|VerbForm/.test(word.feats);

/**
 * Each noun's lemma is a term, and so is each noun with the adjective beside it. The sentence as it stands is right.
 * It is wrong once the noun is replaced: by a word of `vocabulary` that begins alike and has another lemma, and by
 * another noun. The source is one English frame, so these cases try the target's language alone.
 */
export function treebankCases(
  code: string,
  sentences: TreebankSentence[],
  vocabulary: TreebankSentence[],
): TermCase[] {
  const { lowerCase, compoundLinks } = languageOf(code);
  const lemmasByForm = new Map<string, Set<string>>();
  const markedParts = new Map<string, string[]>();
  const byBeginning = new Map<string, string[]>();
  for (const { form, words } of vocabulary.flat()) {
    if (words.length > 1 || !isPlain(words[0]) || words[0].upos === 'PROPN') continue;
    const word = lowerCase(form);
    if (words[0].lemma.includes('#'))
      markedParts.set(lowerCase(lemmaOf(words[0])), lowerCase(words[0].lemma).split('#'));
    if (!lemmasByForm.has(word))
      byBeginning.set(word.slice(0, 3), [...(byBeginning.get(word.slice(0, 3)) ?? []), word]);
    lemmasByForm.set(word, (lemmasByForm.get(word) ?? new Set<string>()).add(lowerCase(lemmaOf(words[0]))));
  }
  /** Such a compound is meant to pass, so it is no fault. Finnish treebanks mark the parts. */
  const isCompoundOf = (whole: string, lemma: string): boolean =>
    (markedParts.get(whole) ?? []).some((part) => part === lemma || lemmasByForm.get(part)?.has(lemma)) ||
    compoundLinks.some((link) => {
      const rest = whole.slice(lemma.length + link.length);
      return whole.startsWith(lemma + link) && rest.length > 2 && lemmasByForm.has(rest);
    });
  const nouns = sentences
    .flat()
    .filter(({ words }) => words[0].upos === 'NOUN' && isPlain(words[0]))
    .map(({ form }) => lowerCase(form));
  const random = randomNumbers();
  const pick = (forms: string[]): string | undefined => forms[Math.floor(random() * forms.length)];
  const cases: TermCase[] = [];
  for (const tokens of sentences) {
    const written = (at = -1, form = ''): string =>
      tokens.map((token, i) => (i === at ? form : token.form) + (token.spaceAfter ? ' ' : '')).join('');
    const add = (kind: TermCase['kind'], term: string, text: string): void =>
      void cases.push({ kind, term: [['device'], [term]], texts: ['The device is here.', text] });
    for (const [at, { words }] of tokens.entries()) {
      if (words[0].upos !== 'NOUN' || !isPlain(words[0]) || (words.length > 1 && words[1].upos === 'NOUN'))
        continue;
      const term = lemmaOf(words[0]);
      const lemma = lowerCase(term);
      add('right', term, written());
      const position = tokens.slice(0, at).reduce((sum, token) => sum + token.words.length, 1);
      for (const beside of [at - 1, at + 1]) {
        const word = tokens[beside]?.words[0];
        if (
          word?.upos === 'ADJ' &&
          word.head === position &&
          isPlain(word) &&
          /^(Degree=Pos)?$/.test(/Degree=\w+/.exec(word.feats)?.[0] ?? '')
        )
          add('right', (beside < at ? [lemmaOf(word), term] : [term, lemmaOf(word)]).join(' '), written());
      }
      const holdsTerm = (form: string): boolean =>
        form === lemma ||
        [...(lemmasByForm.get(form) ?? [])].some((own) => own === lemma || isCompoundOf(own, lemma));
      const staysElsewhere = tokens.some(
        (token, i) => i !== at && lowerCase(lemmaOf(token.words[0])).includes(lemma),
      );
      if (staysElsewhere) continue;
      const beginsAlike = (form: string): boolean =>
        sharedLength(form, lemma) >= Math.max(4, Math.ceil(0.6 * lemma.length));
      const alike = pick(
        (byBeginning.get(lemma.slice(0, 3)) ?? []).filter((form) => beginsAlike(form) && !holdsTerm(form)),
      );
      if (alike) add('look-alike', term, written(at, alike));
      const other = pick(nouns);
      if (other && !holdsTerm(other) && !other.includes(lemma)) add('other', term, written(at, other));
    }
  }
  return cases;
}

/** The most sentences that a language is scored on. */
const MOST_SENTENCES = 300;

/** From the sentences that neither the tagger nor the endings learnt from. */
export async function unseenCases(code: string, splits: ShippedModel): Promise<TermCase[]> {
  const { learned, unseen } = await dividedTest(code, splits);
  return treebankCases(code, unseen.slice(-MOST_SENTENCES), [
    ...(await readSplits(code, splits.training)),
    ...learned,
    ...unseen,
  ]);
}
