import type { Command } from 'commander';
import { withServerFlag, withWorkFlags, withYesFlag } from '../client/flags.ts';
import { withExamples, withOutputFlags } from '../flags.ts';
import { days } from './commands.ts';

const CRON_FLAG = ['--cron <expression>', 'when to run: five fields, or six with seconds first'] as const;

function withSettings(command: Command): Command {
  return withServerFlag(command)
    .option('--time-zone <name>', 'the zone of the cron expression, such as Europe/Lisbon (at first UTC)')
    .option('--days <days>', "remove values at least this old (at first, the source's expiry)", days)
    .option('--dry-run', 'only count them');
}

export function addScheduleCommands(program: Command): void {
  const load = () => import('./schedules.ts');
  const schedules = program.command('schedules').description('purge DF sources on a schedule');
  withExamples(
    schedules,
    'termloom schedules add nightly --df-source general --cron "0 3 * * *" --time-zone Europe/Lisbon',
    'termloom schedules list',
    'termloom schedules set nightly --days 30',
    'termloom schedules pause nightly',
    'termloom schedules resume nightly',
    'termloom schedules run nightly --dry-run',
    'termloom schedules history nightly',
    'termloom schedules delete nightly',
  );

  withOutputFlags(withServerFlag(schedules.command('list', { isDefault: true })))
    .description('list schedules')
    .action(async (flags) => (await load()).listSchedules(flags));
  withSettings(
    schedules
      .command('add <name>')
      .option('--df-source <name>', 'the DF source to purge (required)')
      .requiredOption(...CRON_FLAG),
  )
    .description('add a schedule')
    .action(async (name, flags) => (await load()).addSchedule(name, flags));
  withSettings(schedules.command('set <name>').option(...CRON_FLAG))
    .description("change a schedule's settings")
    .option('--no-dry-run', 'remove them')
    .action(async (name, flags) => (await load()).changeSchedule(name, flags));
  withServerFlag(schedules.command('pause <name>'))
    .description('keep a schedule from running')
    .action(async (name, flags) => (await load()).changeSchedule(name, { ...flags, enabled: false }));
  withServerFlag(schedules.command('resume <name>'))
    .description('let a paused schedule run again')
    .action(async (name, flags) => (await load()).changeSchedule(name, { ...flags, enabled: true }));
  withWorkFlags(schedules.command('run <name>'))
    .description("run a schedule's purge now")
    .option('--dry-run', 'only count what it would remove')
    .action(async (name, flags) => (await load()).runNow(name, flags));
  withOutputFlags(withServerFlag(schedules.command('history <name>')))
    .description("list a schedule's runs, newest first")
    .action(async (name, flags) => (await load()).showHistory(name, flags));
  withServerFlag(withYesFlag(schedules.command('delete <name>')))
    .description('delete a schedule')
    .action(async (name, flags) => (await load()).deleteSchedule(name, flags));
}
