// npm run bench [-- PART…]: the figures of docs/performance.md, which also lists the variables that name peers.

import { benchAlignment } from './speed/alignment.ts';
import { benchDictionaryFiles, benchStoredDictionaries } from './speed/dictionaries.ts';
import { benchExtraction } from './speed/extraction.ts';
import { benchGrowth } from './speed/growth.ts';
import { benchIndexing } from './speed/indexing.ts';
import { benchExtract, benchGlossary, benchWorkers } from './speed/release.ts';
import { benchAdding, benchLarge } from './speed/scaling.ts';
import { benchSimulation } from './speed/simulation/simulation.ts';
import { benchTermbases } from './speed/termbases.ts';
import { inWorkspace, type Workspace } from './support/workspace.ts';

const PARTS = new Map<string, (workspace: Workspace) => Promise<void>>([
  ['extract', benchExtract],
  ['glossary', benchGlossary],
  ['workers', benchWorkers],
  ['indexing', benchIndexing],
  ['yatea', benchExtraction],
  ['alignment', benchAlignment],
  ['ptd', benchDictionaryFiles],
  ['stored-ptd', benchStoredDictionaries],
  ['termbases', benchTermbases],
  ['growth', benchGrowth],
  ['adding', benchAdding],
  ['large', benchLarge],
  ['simulation', benchSimulation],
]);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`the parts are ${[...PARTS.keys()].join(', ')}`);
  console.log(`\n## ${name}`);
  // The figures of the other parts are still wanted.
  await inWorkspace(part).catch((error) => {
    console.error(error);
    process.exitCode = 1;
  });
}
