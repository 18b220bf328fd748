import { NumberList } from '../../core/collections/number-list.ts';
import type { Example, Excerpt } from '../../core/glossaries/entry.ts';
import type { Rendering } from '../../core/glossaries/rendering.ts';
import type { TargetReading } from '../../core/glossaries/translation-form.ts';

/** Renderings are most of what a glossary's tasks pass on, and too many to pack as objects. */
export interface EncodedRenderings {
  /** The strings, end to end. */
  text: string;
  /** Every field in turn: a string as its length, and a list as its length and then its items. */
  numbers: Uint32Array;
}

export function encodeRenderings(renderings: readonly Rendering[]): EncodedRenderings {
  const numbers = new NumberList();
  const strings: string[] = [];
  const number = (value: number): void => numbers.push(value);
  function string(value: string): void {
    number(value.length);
    strings.push(value);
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
  return { text: strings.join('').toWellFormed(), numbers: numbers.values() };
}

export function decodeRenderings({ text, numbers }: EncodedRenderings): Rendering[] {
  let end = 0;
  let next = 0;
  const number = (): number => numbers[next++];
  function string(): string {
    const start = end;
    end += number();
    return text.slice(start, end);
  }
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
