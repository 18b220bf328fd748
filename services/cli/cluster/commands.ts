import { type Command, InvalidArgumentError, Option } from 'commander';
import { QUEUE_NAMES, type QueueName } from '../../../workers/contract/queues.ts';
import { withServerFlag, withWorkFlags } from '../client/flags.ts';
import { wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

function queueNames(value: string, earlier: QueueName[] = []): QueueName[] {
  const names = value.split(',').map((name) => QUEUE_NAMES.find((known) => known === name.trim()));
  if (names.every((name) => name !== undefined)) return [...new Set([...earlier, ...names])];
  throw new InvalidArgumentError(`The queues are ${QUEUE_NAMES.join(', ')}.`);
}

export function addClusterCommands(program: Command): void {
  const serve = program
    .command('serve')
    .description('serve the API and the web page, with workers when embedded')
    .option('--port <n>', 'the port (default: 8080; 0 picks a free one)', wholeNumber(0, 65_535))
    .option('--host <address>', 'where to listen (default: 127.0.0.1); elsewhere takes API tokens')
    .option(
      '--workers <n>',
      'tasks to run here at once (default: one per core, or 0 in a cluster)',
      wholeNumber(0, 256),
    )
    .action(async (flags) => (await import('./serve.ts')).serve(flags));
  withExamples(
    serve,
    'termloom serve',
    'DATABASE_URL=postgres://… REDIS_URL=redis://… termloom serve --host 0.0.0.0',
  );

  const worker = program
    .command('worker')
    .description("work on the cluster's queues")
    .option('--queues <names...>', `any of ${QUEUE_NAMES.join(', ')} (default: all)`, queueNames)
    .option('--workers <n>', 'tasks to run at once (default: one per core)', wholeNumber(1, 256))
    .option('--health-port <n>', 'answer /healthz and /readyz on this loopback port', wholeNumber(1, 65_535))
    .action(async (flags) => (await import('./worker.ts')).work(flags));
  withExamples(worker, 'termloom worker', 'termloom worker --queues indexing,extraction --workers 4');

  const migrate = program
    .command('migrate')
    .description("create or upgrade the database's schema")
    .action(async () => (await import('./migrate.ts')).migrate());
  withExamples(migrate, 'DATABASE_URL=postgres://… termloom migrate');

  addJobCommands(program);
  addTokenCommands(program);
}

function addJobCommands(program: Command): void {
  const load = () => import('./jobs.ts');
  const jobs = program.command('jobs').description('list, follow, cancel and retry jobs');
  withExamples(jobs, 'termloom jobs --status failed', 'termloom jobs retry 5f0c2a1e-…');
  withOutputFlags(withServerFlag(jobs.command('list', { isDefault: true })))
    .description('list jobs, newest first')
    .option('--corpus <name>', 'only those of this corpus')
    .option('--status <status>', 'only those queued, running, completed, failed or cancelled')
    .option('--top <n>', 'how many', wholeNumber(1), 50)
    .action(async (flags) => (await load()).listJobs(flags));
  withServerFlag(jobs.command('show <id>'))
    .description("print a job's stages, warnings and result as JSON")
    .action(async (id, flags) => (await load()).showJob(id, flags));
  withServerFlag(jobs.command('wait <id>'))
    .description('show progress until a job ends')
    .action(async (id, flags) => (await load()).waitForJob(id, flags));
  withServerFlag(jobs.command('cancel <id>'))
    .description('stop a job')
    .action(async (id, flags) => (await load()).cancelJob(id, flags));
  withWorkFlags(jobs.command('retry <id>'))
    .description('run a failed or cancelled job again, and wait for it')
    .action(async (id, flags) => (await load()).retryJob(id, flags));
}

function addTokenCommands(program: Command): void {
  const load = () => import('./tokens.ts');
  const tokens = program.command('tokens').description('create, list and revoke API tokens');
  withExamples(tokens, 'termloom tokens create workbench --scope write', 'termloom tokens revoke workbench');
  withOutputFlags(tokens.command('list', { isDefault: true }))
    .description('list tokens by name')
    .action(async (flags) => (await load()).list(flags));
  tokens
    .command('create <name>')
    .description('print a new token; from then on the server asks every caller for one')
    .addOption(
      new Option('--scope <scope>', 'what it allows').choices(['read', 'write', 'admin']).default('write'),
    )
    .action(async (name, flags) => (await load()).create(name, flags.scope));
  tokens
    .command('revoke <name>')
    .description('end a token at once')
    .action(async (name) => (await load()).revoke(name));
}
