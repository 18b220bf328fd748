import { NumberList } from '../../core/collections/number-list.ts';
import type { Example, Excerpt } from '../../core/glossaries/entry.ts';
import type { Rendering } from '../../core/glossaries/rendering.ts';
import type { TargetReading } from '../../core/glossaries/translation-form.ts';

/** Renderings are most of what a glossary's tasks pass on, and a sentence is the example of many. So each string comes once. */
export interface EncodedRenderings {
  /** The distinct strings run together, and the length of each. */
  text: string;
  lengths: Uint32Array;
  /** Every field in turn: a string as its number, and a list as its length and then its items. */
  numbers: Uint32Array;
}

export function encodeRenderings(renderings: readonly Rendering[]): EncodedRenderings {
  const numbers = new NumberList();
  const strings = new Map<string, number>();
  const number = (value: number): void => numbers.push(value);
  function string(value: string): void {
    const known = strings.get(value);
    number(known ?? strings.size);
    if (known === undefined) strings.set(value, strings.size);
  }
  function list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    number(items.length);
    for (const item of items) write(item);
  }
  function excerpt({ text, start, end }: Excerpt): void {
    string(text);
    number(start);
    number(end);
  }
  function example({ source, target, place = '' }: Example): void {
    excerpt(source);
    excerpt(target);
    string(place);
  }
  function reading(one: TargetReading): void {
    string(one.analysis);
    number(one.frequency);
    number(one.ofHeadword);
    number(one.ofOtherForms);
    number(one.midSentence);
  }
  list(renderings, (one) => {
    number(one.term);
    string(one.text);
    string(one.key);
    string(one.widens);
    list(one.readings, reading);
    list(one.words, string);
    number(one.frequency);
    number(one.alone);
    number(one.asCandidate);
    number(one.asNominal);
    number(one.asKeyword);
    number(one.mayBeShort);
    number(one.mayBeLong);
    list(one.examples, example);
  });
  const distinct = [...strings.keys()];
  return {
    text: distinct.join('').toWellFormed(),
    lengths: new Uint32Array(distinct.map(({ length }) => length)),
    numbers: numbers.values(),
  };
}

export function decodeRenderings({ text, lengths, numbers }: EncodedRenderings): Rendering[] {
  const strings: string[] = [];
  for (let i = 0, start = 0; i < lengths.length; start += lengths[i++])
    strings.push(text.slice(start, start + lengths[i]));
  let next = 0;
  const number = (): number => numbers[next++];
  const string = (): string => strings[number()];
  function list<Item>(read: () => Item): Item[] {
    const items = new Array<Item>(number());
    for (let i = 0; i < items.length; i++) items[i] = read();
    return items;
  }
  const excerpt = (): Excerpt => ({ text: string(), start: number(), end: number() });
  const example = (): Example => ({ source: excerpt(), target: excerpt(), place: string() || undefined });
  const reading = (): TargetReading => ({
    analysis: string(),
    frequency: number(),
    ofHeadword: number(),
    ofOtherForms: number(),
    midSentence: number(),
  });
  return list(() => ({
    term: number(),
    text: string(),
    key: string(),
    widens: string(),
    readings: list(reading),
    words: list(string),
    frequency: number(),
    alone: number(),
    asCandidate: number(),
    asNominal: number(),
    asKeyword: number(),
    mayBeShort: number(),
    mayBeLong: number(),
    examples: list(example),
  }));
}
