// npm run bench [-- PART…]: the figures of docs/performance.md, which also lists the variables that name peers.

import { benchAlignment } from './speed/alignment.ts';
import { benchDictionaryFiles, benchStoredDictionaries } from './speed/dictionaries.ts';
import { benchExtraction, benchStart } from './speed/extraction.ts';
import { benchIndexing } from './speed/indexing.ts';
import { benchScaling } from './speed/scaling.ts';
import { benchTermbases } from './speed/termbases.ts';
import { inWorkspace, type Workspace } from './support/workspace.ts';

const PARTS = new Map<string, (workspace: Workspace) => Promise<void>>([
  ['start', benchStart],
  ['indexing', benchIndexing],
  ['extraction', benchExtraction],
  ['alignment', benchAlignment],
  ['ptd', benchDictionaryFiles],
  ['stored-ptd', benchStoredDictionaries],
  ['termbases', benchTermbases],
  ['scaling', benchScaling],
]);

for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  const part = PARTS.get(name);
  if (!part) throw new Error(`the parts are ${[...PARTS.keys()].join(', ')}`);
  console.log(`\n## ${name}`);
  await inWorkspace(part);
}
