import type { WordType } from '../text/token.ts';
import type { Condition, Field } from './pattern.ts';
import { pennEquivalent } from './penn-equivalent.ts';

export function meetsAll(type: WordType, conditions: Condition[]): boolean {
  return conditions.every((condition) => meets(type, condition));
}

function meets(type: WordType, condition: Condition): boolean {
  switch (condition.kind) {
    case 'equals':
      return condition.values.includes(fieldOf(type, condition.field));
    case 'resembles': {
      const text = fieldOf(type, condition.field);
      return condition.values.some((pieces) => resembles(text, pieces));
    }
    case 'feature':
      return featureValues(type, condition.name).some((value) => condition.values.includes(value));
    case 'tags': {
      if (type.tag === '' && condition.values.includes(fieldOf(type, 'upos'))) return true;
      const tag = fieldOf(type, 'tag');
      if (condition.match === 'exact') return condition.values.includes(tag);
      return condition.values.some((value) =>
        tag.startsWith(condition.match === 'prefix' ? value : value[0]),
      );
    }
    case 'not':
      return !meetsAll(type, condition.conditions);
  }
}

function fieldOf(type: WordType, field: Field): string {
  const text = (field === 'tag' ? type.tag || pennEquivalent(type) : type[field]).toLowerCase();
  return text.includes('\u2019') ? text.replaceAll('\u2019', "'") : text;
}

/** A feature may have several values, as in `Case=Acc,Nom`. */
function featureValues({ feats }: WordType, name: string): string[] {
  const feature = feats
    .toLowerCase()
    .split('|')
    .find((one) => one.startsWith(`${name}=`));
  return feature?.slice(name.length + 1).split(',') ?? [];
}

/** Wildcard matching without backtracking: the earliest place for each piece is always good enough. */
function resembles(text: string, pieces: string[]): boolean {
  if (pieces.length === 1) return text === pieces[0];
  const last = pieces[pieces.length - 1];
  if (!text.startsWith(pieces[0]) || !text.endsWith(last)) return false;
  let at = pieces[0].length;
  for (let i = 1; i < pieces.length - 1; i++) {
    const found = text.indexOf(pieces[i], at);
    if (found < 0) return false;
    at = found + pieces[i].length;
  }
  return at <= text.length - last.length;
}

/**
 * The views of a word that these conditions can tell apart. Words that agree in every view meet the same
 * conditions, so a pattern need only be tried on one of them.
 */
export function viewsOf(conditions: Condition[]): ((type: WordType) => string | boolean)[] {
  const views = new Map<unknown, (type: WordType) => string | boolean>();
  const named = { form: new Set<string>(), lemma: new Set<string>() };
  const visit = (condition: Condition): void => {
    if (condition.kind === 'not') {
      condition.conditions.forEach(visit);
    } else if (condition.kind === 'feature') {
      views.set('feats', (type) => type.feats);
    } else if (condition.kind === 'tags' || condition.field === 'tag') {
      views.set('tag', (type) => type.tag || pennEquivalent(type));
      views.set('universal tag', (type) => type.tag === '' && type.upos);
    } else if (condition.field !== 'form' && condition.field !== 'lemma') {
      views.set(condition.field, (type) => type[condition.field]);
    } else if (condition.kind === 'resembles') {
      views.set(condition, (type) => meets(type, condition));
    } else {
      const words = named[condition.field];
      for (const value of condition.values) words.add(value);
      views.set(condition.field, (type) => {
        const word = fieldOf(type, condition.field);
        return words.has(word) && word;
      });
    }
  };
  conditions.forEach(visit);
  return [...views.values()];
}
