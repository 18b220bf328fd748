import { runCommand } from '../run.ts';
import { runNatPtd } from './files/run.ts';

export const ended: Promise<void> = runCommand('nat-ptd', () => runNatPtd('nat-ptd', process.argv.slice(2)));
