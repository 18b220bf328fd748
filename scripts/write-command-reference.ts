import { writeFileSync } from 'node:fs';
import { packagePath } from '../formats/io/package-path.ts';
import { commandReference } from './command-reference.ts';

writeFileSync(packagePath('docs', 'reference', 'commands.md'), commandReference());
