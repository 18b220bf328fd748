import type { TagMapper } from '../../tagsets/universal-tags.ts';
import { normaliseLine } from '../../text/normalise.ts';
import type { Sentence, Token } from '../../text/token.ts';
import type { TreeNode } from '../node.ts';
import { SHARED } from '../phrases/coordination.ts';
import { UniversalHeads } from './universal-heads.ts';
import { universalRelation } from './universal-relations.ts';
import { labelOf, type TreeWord } from './words.ts';

export interface SentenceOptions {
  tags: TagMapper;
  /** Where the first token starts. */
  offset?: number;
  /** Keeps the treebank's own heads and labels, where they would become those of Universal Dependencies. */
  isNative?: boolean;
}

/** A Prague lemma may go on with a sense number and comments: `LN-1_:B_;R_^(Lidové_noviny)`. */
const PRAGUE_LEMMA = /^(.+?)(?:-\d{1,2})?(?:`|_[:;,^]|$)/;

/** The words of one tree as tokens, one each. */
export function sentenceOf(words: TreeWord[], { tags, offset = 0, isNative }: SentenceOptions): Sentence {
  const tokens = new Map<TreeNode, Token>();
  let start = offset;
  for (const word of words) {
    const token = tokenOf(word, tags, start);
    tokens.set(word.node, token);
    start += token.form.length + (word.hasSpaceAfter ? 1 : 0);
  }
  const positions = new Map(words.map(({ node }, i) => [node, i + 1]));
  const isAnalytical = words.some(({ node }) => node.has('afun'));
  if (isAnalytical && !isNative) addUniversalSyntax(tokens, positions);
  else addNativeSyntax(tokens, positions);
  return [...tokens.values()];
}

/** Prague gives "nezávislost" (independence) the lemma "závislost" (dependence), but as terms they are two. */
export function withNegatedLemma(token: Token): Token {
  const isNegated = (token.upos === 'NOUN' || token.upos === 'ADJ') && token.feats.includes('Polarity=Neg');
  const lacksPrefix = isNegated && /^ne/i.test(token.form) && !/^ne/i.test(token.lemma);
  return lacksPrefix ? { ...token, lemma: `ne${token.lemma}` } : token;
}

function tokenOf(word: TreeWord, tags: TagMapper, start: number): Token {
  const form = normaliseLine(word.form) || '_';
  const tag = normaliseLine(word.tag);
  const { upos = 'X', feats = '' } = tags.map(tag) ?? {};
  const isPrague = tags.tagset?.name === 'pdt';
  const lemma = normaliseLine((isPrague && PRAGUE_LEMMA.exec(word.lemma)?.[1]) || word.lemma) || form;
  // Prague tags do not tell names from other nouns, but the lemmas do.
  const isName = isPrague && upos === 'NOUN' && /^\p{Lu}.*_;[YSEGKRm]/u.test(word.lemma);
  return { form, lemma, upos: isName ? 'PROPN' : upos, tag, feats, relation: '', start, head: 0 };
}

function addNativeSyntax(tokens: Map<TreeNode, Token>, positions: Map<TreeNode, number>): void {
  for (const [node, token] of tokens) {
    const governor = node.ancestors().find((ancestor) => tokens.has(ancestor));
    token.head = (governor && positions.get(governor)) ?? 0;
    token.relation = normaliseLine(labelOf(node));
  }
}

function addUniversalSyntax(tokens: Map<TreeNode, Token>, positions: Map<TreeNode, number>): void {
  const [first] = tokens.keys();
  const heads = new UniversalHeads(first.root, tokens);
  const governing = (relation: string) =>
    new Set(
      [...heads.attachments.values()].filter((one) => one.relation === relation).map(({ head }) => head),
    );
  const [predicates, prepositional] = [governing('cop'), governing('case')];

  for (const [node, token] of tokens) {
    const { head, relation, isShared } = heads.attachments.get(node) ?? {};
    const company = {
      isClause: token.upos === 'VERB' || predicates.has(node),
      hasPreposition: prepositional.has(node),
    };
    token.head = (head && positions.get(head)) ?? 0;
    token.relation = relation ?? universalRelation(heads.functionOf(node), token, company);
    if (head && token.upos === 'PUNCT') token.relation = 'punct';
    if (token.upos === 'VERB' && (token.relation === 'aux' || token.relation === 'cop')) token.upos = 'AUX';
    if (isShared && /^[an]mod$/.test(token.relation)) token.relation += SHARED;
  }
}
