import type { Sentence, Token } from '../../text/token.ts';

/** Ends the relation of a modifier that the treebank says belongs to all conjuncts, as in `amod:shared`. */
export const SHARED = ':shared';

/** A sentence with some words left out. Its heads count within it. */
export interface Expansion {
  tokens: Sentence;
  /** Where each token stands in the whole sentence, from 0. */
  positions: number[];
}

const CONJUNCT_TAGS = new Set(['NOUN', 'PROPN', 'ADJ', 'VERB', 'X']);

/** Enumerations longer than this are lists, whose items share little. */
const MAX_CONJUNCTS = 8;

/** A relation without its subtype: `nmod` for `nmod:poss`. */
export function baseRelation({ relation }: Token): string {
  const colon = relation.indexOf(':');
  return colon < 0 ? relation : relation.slice(0, colon);
}

/**
 * The sentence as it reads with one conjunct in place of its coordination, for each conjunct within a noun
 * phrase: "wind and solar energy" reads "wind energy" and "solar energy".
 */
export function* conjunctExpansions(sentence: Sentence): Iterable<Expansion> {
  if (!sentence.some((token) => baseRelation(token) === 'conj')) return;
  const dependents = sentence.map((): number[] => []);
  sentence.forEach((token, i) => void dependents[token.head - 1]?.push(i));

  for (const [first, { upos, relation }] of sentence.entries()) {
    if (!CONJUNCT_TAGS.has(upos) || (upos === 'VERB' && !relation.startsWith('amod'))) continue;
    const later = dependents[first].filter((i) => i > first && baseRelation(sentence[i]) === 'conj');
    if (later.length === 0 || later.length >= MAX_CONJUNCTS) continue;
    for (const chosen of [first, ...later]) yield expansionWith(sentence, dependents, first, later, chosen);
  }
}

function expansionWith(
  sentence: Sentence,
  dependents: number[][],
  first: number,
  later: number[],
  chosen: number,
): Expansion {
  const dropped = new Set(later.filter((i) => i !== chosen));
  const has = (i: number, ...relations: string[]) => relations.includes(baseRelation(sentence[i]));
  for (const i of dependents[chosen]) {
    const joinsConjuncts = chosen === first ? i > first && i < later[0] : i < chosen;
    if (has(i, 'cc') || (has(i, 'punct') && joinsConjuncts && /^[,;/]$/.test(sentence[i].form)))
      dropped.add(i);
  }
  if (chosen !== first) {
    // Universal Dependencies hangs shared modifiers on the first conjunct. One that precedes it may be its
    // own ("solar energy and wind"), so only those after the last conjunct are certainly shared.
    const hasOwnPreposition = dependents[chosen].some((i) => has(i, 'case'));
    const isShared = (i: number) =>
      has(i, 'case')
        ? !hasOwnPreposition
        : i > later[later.length - 1] || sentence[i].relation.endsWith(SHARED);
    for (const i of dependents[first]) if (i !== chosen && !isShared(i)) dropped.add(i);
  }
  for (const i of dropped) for (const dependent of dependents[i]) dropped.add(dependent);
  if (chosen !== first) dropped.add(first);

  const positions = [...sentence.keys()].filter((i) => !dropped.has(i));
  const ranks = new Map(positions.map((position, rank) => [position, rank + 1]));
  const tokens = positions.map((i) => {
    const { head, relation } = sentence[i === chosen ? first : i];
    return { ...sentence[i], relation, head: ranks.get(head - 1 === first ? chosen : head - 1) ?? 0 };
  });
  return { tokens, positions };
}
