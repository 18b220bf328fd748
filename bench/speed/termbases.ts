import { readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Entry } from '../../core/termbases/entry.ts';
import { fileAt } from '../../formats/io/input-file.ts';
import { exportTermbase } from '../../formats/termbases/write/export.ts';
import { cpuMilliseconds, percentile } from '../support/measure.ts';
import { startServer, type Workspace } from '../support/workspace.ts';

const ENTRIES = 100_000;
const LANGUAGES = ['en', 'fr', 'de'];
const SEARCHES = 300;
const SYLLABLES = [...'bcdfglmnprstvz'].flatMap((consonant) =>
  [...'aeiouéü'].map((vowel) => consonant + vowel),
);

let state = 1;
function random(below: number): number {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}

const several = (count: number, make: () => string): string[] => Array.from({ length: count }, make);
const WORDS = several(30_000, () =>
  several(2 + random(3), () => SYLLABLES[random(SYLLABLES.length)]).join(''),
);
/** A few words are in many terms. */
const phrase = (words: number): string =>
  several(words, () => WORDS[random(1 + random(WORDS.length))]).join(' ');

function madeUpEntry(): Entry {
  const sections = LANGUAGES.map((language, i) => ({
    language,
    definition: i === 0 ? phrase(12) : undefined,
    terms: several(random(4) === 0 ? 2 : 1, () => phrase(1 + random(3))).map((text) => ({
      text,
      status: 'admitted' as const,
    })),
  }));
  return { subject: WORDS[random(20)], sections };
}

export async function benchTermbases({ env, home, path }: Workspace): Promise<void> {
  const entries = Array.from({ length: ENTRIES }, madeUpEntry);
  const file = path('termbase.tbx');
  writeFileSync(file, await buffer(Readable.from(exportTermbase('bench', entries, {}).chunks())));
  const { api, stop, pid } = await startServer(env, 0);
  const [postgres] = readFileSync(`${home}/postgres/data/postmaster.pid`, 'utf8').split('\n');
  const used = (): number => cpuMilliseconds([String(pid), postgres]);
  async function timed(request: () => Promise<unknown>): Promise<{ wall: number; cpu: number }> {
    const [cpu, wall] = [used(), performance.now()];
    await request();
    return { wall: performance.now() - wall, cpu: used() - cpu };
  }
  try {
    const { wall, cpu } = await timed(() => api.upload('/v1/termbases/bench/imports', [fileAt(file)]));
    console.log(
      `import of ${ENTRIES} entries: ${(wall / 1000).toFixed(1)} s, ${(cpu / 1000).toFixed(1)} s of CPU`,
    );
    const times = [];
    for (let i = 0; i < SEARCHES; i++) {
      const { text } = entries[random(ENTRIES)].sections[random(LANGUAGES.length)].terms[0];
      const search = [text, text.slice(0, 1 + random(5)), text.slice(-5)][i % 3];
      times.push(await timed(() => api.get('/v1/termbases/bench/entries', { search, limit: 50 })));
    }
    for (const clock of ['wall', 'cpu'] as const) {
      const values = times.map((time) => time[clock]);
      console.log(
        `search, ${clock}: median ${percentile(values, 0.5).toFixed(1)} ms, p95 ${percentile(values, 0.95).toFixed(1)} ms`,
      );
    }
  } finally {
    await stop();
  }
}
