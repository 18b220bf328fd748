import { runCommand } from '../run.ts';
import { runNatPtd } from './files/run.ts';

await runCommand('nat-ptd', () => runNatPtd('nat-ptd', process.argv.slice(2)));
