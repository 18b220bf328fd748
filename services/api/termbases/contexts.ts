import type { z } from 'zod';
import type { Excerpt } from '../../../core/glossaries/entry.ts';
import { type Entry, termsIn } from '../../../core/termbases/entry.ts';
import { spellingKey } from '../../../core/termbases/text.ts';
import type { Sql } from '../../../db/client.ts';
import { listGlossaries } from '../../../db/glossaries/glossaries.ts';
import { listEntries } from '../../../db/glossaries/review.ts';
import type { LoadedEntry } from '../../../db/termbases/entries.ts';
import { corporaUsing } from '../../../db/termbases/termbases.ts';
import { verdictsNaming } from '../../../db/termbases/verdicts.ts';
import { findRanking, listTerms } from '../../../db/terms/rankings.ts';
import { contextsOf } from '../terms/contexts.ts';
import type { entryContextSchema } from './schemas.ts';

type Context = Omit<z.infer<typeof entryContextSchema>, 'corpus'>;

/** Each form to look for, with the entry's term that it stands for. */
type Sought = (language: string) => Map<string, string>;

const MOST_GLOSSARY_ENTRIES = 200;

async function inDocuments(
  sql: Sql,
  corpusId: number,
  language: string,
  sought: Sought,
  limit: number,
): Promise<Context[][]> {
  const ranking = await findRanking(sql, corpusId);
  if (!ranking) return [];
  const byRank = new Map<number, Context[]>();
  for (const [form, term] of sought(language)) {
    const [ranked] = await listTerms(sql, ranking, { form, limit: 1 });
    if (!ranked || byRank.has(ranked.rank)) continue;
    const { contexts } = await contextsOf(sql, ranking, ranked, 0, limit);
    byRank.set(
      ranked.rank,
      contexts.map((context) => ({ ...context, language, term })),
    );
  }
  return [...byRank.values()];
}

function contextOf({ text, start, end }: Excerpt, language: string, term: string): Context {
  return {
    before: text.slice(0, start),
    match: text.slice(start, end),
    after: text.slice(end),
    document: null,
    language,
    term,
  };
}

async function inMemories(sql: Sql, corpusId: number, sought: Sought): Promise<Context[][]> {
  const lists: Context[][] = [];
  for (const glossary of await listGlossaries(sql, corpusId)) {
    const targets = sought(glossary.target);
    for (const [form, term] of sought(glossary.source)) {
      const near = await listEntries(sql, glossary, { search: form }, 0, MOST_GLOSSARY_ENTRIES);
      for (const { forms, examples } of near.find((one) => one.forms.includes(form))?.translations ?? []) {
        lists.push(examples.map(({ source }) => contextOf(source, glossary.source, term)));
        const translation = forms.map((one) => targets.get(one)).find(Boolean);
        if (translation)
          lists.push(examples.map(({ target }) => contextOf(target, glossary.target, translation)));
      }
    }
  }
  return lists;
}

function formsOf(entry: Entry, language: string, evidence: string[]): Map<string, string> {
  const terms = termsIn(entry, language);
  const own = terms.map(({ text }): [string, string] => [spellingKey(text), text]);
  return new Map([
    ...(terms.length > 0 ? evidence : []).map((form): [string, string] => [form, terms[0].text]),
    ...own,
  ]);
}

/** An entry's terms in the corpora that use its termbase. Corpora, languages and terms take turns. */
export async function entryContexts(sql: Sql, termbaseId: number, entry: LoadedEntry, limit: number) {
  const verdicts = await verdictsNaming(sql, termbaseId, [entry.id]);
  const contexts = new Map<string, { turn: number; context: Context & { corpus: string } }>();
  for (const { id, name: corpus, language } of await corporaUsing(sql, termbaseId)) {
    const sought: Sought = (tag) => {
      const evidence = verdicts.filter((verdict) => verdict.corpusId === id && verdict.language === tag);
      return formsOf(
        entry.content,
        tag,
        evidence.map(({ form }) => form),
      );
    };
    const lists = [
      ...(language ? await inDocuments(sql, id, language, sought, limit) : []),
      ...(await inMemories(sql, id, sought)),
    ];
    for (const list of lists) {
      for (const [turn, context] of list.entries()) {
        const sentence = context.before + context.match + context.after;
        if (!contexts.has(sentence)) contexts.set(sentence, { turn, context: { ...context, corpus } });
      }
    }
  }
  return [...contexts.values()]
    .sort((a, b) => a.turn - b.turn)
    .slice(0, limit)
    .map(({ context }) => context);
}
