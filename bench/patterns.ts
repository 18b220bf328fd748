// Times pattern queries over a stored corpus, through the API: npm run bench:patterns -- CORPUS
import { route } from '../services/cli/client/api-client.ts';
import { withApi } from '../services/cli/client/connect.ts';
import type { PatternSearch } from '../workers/results/search.ts';

const RUNS = 3;
const PATTERNS = [
  'NOUN of DET? NOUN[Number=Plur]',
  '[lemma=introduce|pass] DET? ADJ* NOUN',
  'ADJ* NOUN+',
  '_{2}',
];

const [corpus] = process.argv.slice(2);
if (corpus === undefined) throw new Error('name a stored corpus');

await withApi({}, async (api) => {
  console.log('pattern\ttokens\tmatches\tdistinct\tseconds\tCPU seconds');
  for (const patterns of PATTERNS) {
    for (let run = 0; run < RUNS; run++) {
      const [started, used] = [performance.now(), process.cpuUsage()];
      const found = await api.post<PatternSearch>(route`/v1/corpora/${corpus}/patterns`, { patterns });
      const { user, system } = process.cpuUsage(used);
      const seconds = [(performance.now() - started) / 1e3, (user + system) / 1e6].map((time) =>
        time.toFixed(2),
      );
      console.log([patterns, found.searchedTokens, found.matches, found.distinct, ...seconds].join('\t'));
    }
  }
});
