import { NumberList } from '../../collections/number-list.ts';
import { analysisLine } from '../analysis.ts';
import { routingHash } from '../variants/keys.ts';
import type { OccurrenceRecorder } from './occurrences.ts';
import { FIELDS, type Readings, type ShardShare } from './part.ts';
import type { Shard } from './shard.ts';

type Share = Pick<ShardShare, 'occurrences' | 'definitions'> & { readings: Readings };

/** Each reading's route. That of words with spaces between them is the sum of theirs. */
function routesOf({ lowerCase, language }: Shard, starts: Uint32Array, steps: Uint32Array): Uint32Array {
  const ofType = new Float64Array(lowerCase.length).fill(-1);
  return starts.subarray(1).map((end, reading) => {
    let route = 0;
    for (let at = starts[reading]; at < end; at++) {
      const type = steps[at] >>> 1;
      let joined = lowerCase[type];
      const first = at;
      while (at + 1 < end && steps[at + 1] % 2 === 0) joined += lowerCase[steps[++at] >>> 1];
      if (at === first && ofType[type] < 0) ofType[type] = routingHash(joined, language);
      route += at === first ? ofType[type] : routingHash(joined, language);
    }
    return route >>> 0;
  });
}

/** Splits a shard's readings among the partitions, each with its occurrences and definitions. */
export function partitionReadings(shard: Shard, recorder: OccurrenceRecorder, partitions: number): Share[] {
  const { types } = shard.stream;
  const [starts, steps] = [recorder.readings.starts.values(), recorder.readings.sequences.values()];
  const routes = routesOf(shard, starts, steps);
  const homes = routes.map((route) => route % partitions);
  const members = Array.from({ length: partitions }, (): number[] => []);
  const places = homes.map((home, reading) => members[home].push(reading) - 1);

  // Per step: its line, the last partition that used it, and its number there.
  const lineOf = new Array<string | undefined>(2 * types.length).fill(undefined);
  const lastUser = new Int32Array(2 * types.length).fill(-1);
  const lineNumbers = new Uint32Array(2 * types.length);
  function readingsOf(own: number[], partition: number): Readings {
    const lines: string[] = [];
    const sequences = new NumberList(2 * own.length);
    const ends = new Uint32Array(own.length + 1);
    const ownRoutes = new Uint32Array(own.length);
    own.forEach((reading, place) => {
      for (let at = starts[reading]; at < starts[reading + 1]; at++) {
        const step = steps[at];
        if (lastUser[step] !== partition) {
          lineOf[step] ??= (step % 2 === 1 ? ' ' : '') + analysisLine(types[step >>> 1]);
          lineNumbers[step] = lines.push(lineOf[step]) - 1;
          lastUser[step] = partition;
        }
        sequences.push(lineNumbers[step]);
      }
      ends[place + 1] = sequences.length;
      ownRoutes[place] = routes[reading];
    });
    return { lines: lines.join('\n'), starts: ends, sequences: sequences.values(), routes: ownRoutes };
  }

  const dealt = dealOccurrences(recorder.occurrences.values(), homes, places, partitions);
  const shares = members.map(
    (own, i): Share => ({ readings: readingsOf(own, i), occurrences: dealt[i], definitions: [] }),
  );
  for (const [reading, acronym] of recorder.definitions)
    shares[homes[reading]].definitions.push([places[reading], acronym]);
  return shares;
}

function dealOccurrences(
  found: Uint32Array,
  homes: Uint32Array,
  places: Uint32Array,
  partitions: number,
): Uint32Array[] {
  const sizes = new Uint32Array(partitions);
  for (let at = 0; at < found.length; at += FIELDS) sizes[homes[found[at]]] += FIELDS;
  const dealt = Array.from(sizes, (size) => new Uint32Array(size));
  sizes.fill(0);
  for (let at = 0; at < found.length; at += FIELDS) {
    const home = homes[found[at]];
    const own = dealt[home];
    own[sizes[home]] = places[found[at]];
    for (let i = 1; i < FIELDS; i++) own[sizes[home] + i] = found[at + i];
    sizes[home] += FIELDS;
  }
  return dealt;
}
