import type { Command } from 'commander';
import { withServerFlag } from '../client/flags.ts';
import { withExamples } from '../flags.ts';

export function addDoctorCommand(program: Command): void {
  const doctor = withServerFlag(program.command('doctor'))
    .description('check the installation, the data folder, the disk and the services; it changes nothing')
    .action(async (flags) => (await import('./doctor.ts')).doctor(flags));
  withExamples(doctor, 'termloom doctor', 'termloom doctor --server http://localhost:8080');
}
