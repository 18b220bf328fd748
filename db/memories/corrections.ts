import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { ConflictError, UsageError } from '../../core/errors.ts';
import type { Verdict } from '../../core/glossaries/review.ts';
import { recut } from '../../core/memories/corrections.ts';
import type { Shape } from '../../core/memories/link.ts';
import { sentenceCountOf } from '../../core/memories/pair.ts';
import type { Sql } from '../client.ts';
import { anyOf, orm } from '../query.ts';
import { jobs } from '../schema/jobs.ts';
import { memoryCorrections, memoryPairs } from '../schema/memories.ts';
import { findMemory, insertPairs, lockMemory, pairColumns, pairsAfter, type StoredPair } from './memories.ts';

export interface Piece {
  shape: Shape;
  /** With none, it is the aligner's again. */
  verdict: Verdict | null;
  confidence: number;
}

/** A running job has read the corrections already, and its memory would not show a new one. */
async function refuseWhileAligning(sql: Sql, corpusId: number): Promise<void> {
  const [job] = await orm(sql)
    .select({ id: jobs.id })
    .from(jobs)
    .where(and(eq(jobs.corpusId, corpusId), eq(jobs.type, 'memory'), eq(jobs.status, 'running')));
  if (job)
    throw new ConflictError('the documents are being aligned again; correct the pairs when that is done');
}

/** Puts new pairs in the place of neighbouring ones, and keeps the verdicts as corrections. Call it in a transaction. */
export async function correctPairs(
  sql: Sql,
  corpusId: number,
  ids: number[],
  pieces: Piece[],
): Promise<StoredPair[]> {
  await lockMemory(sql, corpusId);
  await refuseWhileAligning(sql, corpusId);
  const memory = await findMemory(sql, corpusId);
  const old = await orm(sql)
    .delete(memoryPairs)
    .where(and(eq(memoryPairs.memoryId, memory.id), anyOf(memoryPairs.id, ids)))
    .returning(pairColumns);
  if (old.length < new Set(ids).size)
    throw new ConflictError('these pairs have changed since they were listed; list them again');
  old.sort((a, b) => a.position - b.position);
  if (old.slice(1).some((pair, i) => pair.position !== old[i].position + sentenceCountOf(old[i])))
    throw new UsageError('these pairs are not neighbours');

  const shapes = pieces.map(({ shape }) => shape);
  const pairs = recut(old, shapes).map((pair, i) => {
    const { verdict, confidence } = pieces[i];
    return { ...pair, verdict, confidence: verdict ? 1 : confidence, correction: verdict && randomUUID() };
  });
  const superseded = old.flatMap(({ correction }) => correction ?? []);
  await orm(sql)
    .delete(memoryCorrections)
    .where(and(eq(memoryCorrections.corpusId, corpusId), anyOf(memoryCorrections.id, superseded)));
  for (const { documents, from, sentences, verdict, correction: id } of pairs)
    if (id && verdict)
      await orm(sql).insert(memoryCorrections).values({ corpusId, id, documents, from, sentences, verdict });
  await insertPairs(sql, memory.id, old[0].position, pairs);
  return pairsAfter(sql, memory.id, old[0].position - 1, pairs.length);
}
