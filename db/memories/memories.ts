import { and, count, desc, eq, getTableColumns, gt, isNull, lt, not } from 'drizzle-orm';
import { NotFoundError } from '../../core/errors.ts';
import type { Correction } from '../../core/memories/corrections.ts';
import { DOUBTFUL } from '../../core/memories/doubt.ts';
import { type SentencePair, sentenceCountOf } from '../../core/memories/pair.ts';
import type { MemoryRecord, MemoryStore } from '../../storage/memories.ts';
import { type Sql, takeLock } from '../client.ts';
import { copyRows } from '../copy.ts';
import { countWhere, expr, orm } from '../query.ts';
import { memories, memoryCorrections, memoryPairs } from '../schema/memories.ts';

const PAGE = 1000;

export interface StoredPair extends SentencePair {
  id: number;
  position: number;
}

const { memoryId, ...pairColumns } = getTableColumns(memoryPairs);

export { pairColumns };

/** Makes those who publish a corpus's memory or correct it wait for each other's transactions. */
export async function lockMemory(sql: Sql, corpusId: number): Promise<void> {
  await takeLock(sql, 'termloom memories', corpusId);
}

export async function findMemory(
  sql: Sql,
  corpusId: number,
): Promise<MemoryRecord & { options: Record<string, unknown>; createdAt: Date }> {
  const [memory] = await orm(sql)
    .select()
    .from(memories)
    .where(and(eq(memories.corpusId, corpusId), memories.published));
  if (!memory) throw new NotFoundError('the corpus has no memory: run a memory job');
  return memory;
}

export async function insertPairs(sql: Sql, id: number, first: number, pairs: SentencePair[]): Promise<void> {
  function* rows() {
    let position = first;
    for (const pair of pairs) {
      const { documents, from, sentences, confidence, verdict, correction } = pair;
      const lists = [documents, from, sentences].map((value) => JSON.stringify(value));
      yield [id, position, ...lists, confidence, verdict, correction];
      position += sentenceCountOf(pair);
    }
  }
  const names = 'memory_id position documents first_sentences sentences confidence verdict correction';
  await copyRows(sql, 'memory_pairs', names.split(' '), rows());
}

/** In reading order. */
export async function pairsAfter(
  sql: Sql,
  id: number,
  position: number,
  limit: number,
): Promise<StoredPair[]> {
  return orm(sql)
    .select(pairColumns)
    .from(memoryPairs)
    .where(and(eq(memoryId, id), gt(memoryPairs.position, position)))
    .orderBy(memoryPairs.position)
    .limit(limit);
}

/** The least confident first, and then in reading order. What a person has decided on is sure. */
export async function pairsByDoubt(
  sql: Sql,
  id: number,
  [confidence, position]: [confidence: number, position: number],
  limit: number,
): Promise<StoredPair[]> {
  const isLater = expr`(${memoryPairs.confidence}, ${memoryPairs.position}) > (${confidence}, ${position})`;
  return orm(sql)
    .select(pairColumns)
    .from(memoryPairs)
    .where(and(eq(memoryId, id), isLater))
    .orderBy(memoryPairs.confidence, memoryPairs.position)
    .limit(limit);
}

export async function countPairs(
  sql: Sql,
  id: number,
): Promise<{ pairs: number; doubtful: number; decided: number }> {
  const [counts] = await orm(sql)
    .select({
      pairs: count(),
      doubtful: countWhere(lt(memoryPairs.confidence, DOUBTFUL)),
      decided: countWhere(not(isNull(memoryPairs.verdict))),
    })
    .from(memoryPairs)
    .where(eq(memoryId, id));
  return counts;
}

/** The latest first, since it wins where two touch the same sentence. */
async function listCorrections(sql: Sql, corpusId: number): Promise<Correction[]> {
  const { id, documents, from, sentences, verdict, decidedAt } = memoryCorrections;
  return orm(sql)
    .select({ id, documents, from, sentences, verdict })
    .from(memoryCorrections)
    .where(eq(memoryCorrections.corpusId, corpusId))
    .orderBy(desc(decidedAt), id);
}

export async function deleteUnpublishedMemory(sql: Sql, corpusId: number): Promise<void> {
  await orm(sql)
    .delete(memories)
    .where(and(eq(memories.corpusId, corpusId), not(memories.published)));
}

export function memoriesOn(sql: Sql, corpusId: number): MemoryStore {
  const ofCorpus = eq(memories.corpusId, corpusId);
  return {
    async create({ source, target }, options) {
      const [memory] = await orm(sql)
        .insert(memories)
        .values({ corpusId, source, target, options })
        .returning();
      return memory;
    },
    add: ({ id }, position, pairs) => insertPairs(sql, id, position, pairs),
    async publish() {
      await lockMemory(sql, corpusId);
      await orm(sql).delete(memories).where(and(ofCorpus, memories.published));
      await orm(sql).update(memories).set({ published: true }).where(ofCorpus);
    },
    published: () => findMemory(sql, corpusId),
    async *pairs({ id }) {
      for (let page = await pairsAfter(sql, id, -1, PAGE); page.length > 0; ) {
        yield page;
        page = await pairsAfter(sql, id, page[page.length - 1].position, PAGE);
      }
    },
    corrections: () => listCorrections(sql, corpusId),
  };
}
