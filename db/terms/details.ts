import { and, eq } from 'drizzle-orm';
import { packJsonText, unpack } from '../../storage/codecs/packed.ts';
import { decodeDetails, detailsJson, type StoredDetails } from '../../storage/codecs/terms.ts';
import type { TermDetails, TermToSave } from '../../storage/terms.ts';
import type { Sql } from '../client.ts';
import { copyBinaryRows } from '../copy.ts';
import { anyOf, orm } from '../query.ts';
import { termDetails } from '../schema/terms.ts';

/** Part of the stored format. */
const TERMS_PER_BLOCK = 16;
const BLOCKS_PER_COPY = 64;

/** Save details in batches of this many, but for the last. */
export const DETAILS_PER_BATCH = TERMS_PER_BLOCK * BLOCKS_PER_COPY;

/** The first release stored objects. */
type Block = (StoredDetails | TermDetails)[];

const blockOf = (rank: number): number => Math.floor((rank - 1) / TERMS_PER_BLOCK);

export function saveDetails(
  sql: Sql,
  rankingId: number,
  firstRank: number,
  terms: TermToSave[],
): Promise<void> {
  const rows: [number, number, Buffer][] = [];
  for (let from = 0; from < terms.length; from += TERMS_PER_BLOCK) {
    const block = terms.slice(from, from + TERMS_PER_BLOCK).map(detailsJson);
    rows.push([rankingId, blockOf(firstRank + from), packJsonText(`[${block.join()}]`)]);
  }
  return copyBinaryRows(sql, 'term_details', ['ranking_id', 'block', 'data'], rows);
}

/** In the order of `ranks`. A ranking that has been deleted meanwhile has none. */
export async function loadDetails(
  sql: Sql,
  rankingId: number,
  ranks: number[],
): Promise<(TermDetails | undefined)[]> {
  const rows = await orm(sql)
    .select({ block: termDetails.block, data: termDetails.data })
    .from(termDetails)
    .where(
      and(eq(termDetails.rankingId, rankingId), anyOf(termDetails.block, [...new Set(ranks.map(blockOf))])),
    );
  const blocks = new Map(rows.map(({ block, data }) => [block, unpack<Block>(data)]));
  return ranks.map((rank) => {
    const stored = blocks.get(blockOf(rank))?.[(rank - 1) % TERMS_PER_BLOCK];
    return Array.isArray(stored) ? decodeDetails(stored) : stored;
  });
}
