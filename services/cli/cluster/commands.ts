import { type Command, InvalidArgumentError, Option } from 'commander';
import { QUEUE_NAMES, type QueueName } from '../../../workers/contract/queues.ts';
import { withServerFlag, withWorkFlags, withYesFlag } from '../client/flags.ts';
import { suggesting, wholeNumber, withExamples, withOutputFlags } from '../flags.ts';

const JOB_STATUSES = ['queued', 'running', 'completed', 'failed', 'cancelled'];

function queueNames(value: string, earlier: QueueName[] = []): QueueName[] {
  const names = value.split(',').map((name) => QUEUE_NAMES.find((known) => known === name.trim()));
  if (names.every((name) => name !== undefined)) return [...new Set([...earlier, ...names])];
  throw new InvalidArgumentError(`The queues are ${QUEUE_NAMES.join(', ')}.`);
}

export function addClusterCommands(program: Command): void {
  const serve = program
    .command('serve')
    .description('run the web page, for reviewing terms in a browser, and the API')
    .option('--open', 'open the page in your browser')
    .option('--port <n>', 'the port (default: 8080; 0 picks a free one)', wholeNumber(0, 65_535))
    .option('--host <address>', 'where to listen (default: 127.0.0.1); elsewhere takes API tokens')
    .option(
      '--workers <n>',
      'tasks to run here at once (default: one per core, or 0 in a cluster)',
      wholeNumber(0, 256),
    )
    .action(async (flags) => (await import('./serve.ts')).serve(flags));
  withExamples(serve, 'termloom serve --open', 'termloom serve --port 8090 --workers 1');

  const worker = program
    .command('worker')
    .description("work on the cluster's queues")
    .addOption(
      suggesting(
        new Option('--queues <names...>', `any of ${QUEUE_NAMES.join(', ')} (default: all)`),
        QUEUE_NAMES,
      ).argParser(queueNames),
    )
    .option('--workers <n>', 'tasks to run at once (default: one per core)', wholeNumber(1, 256))
    .option('--health-port <n>', 'answer /healthz and /readyz on this loopback port', wholeNumber(1, 65_535))
    .action(async (flags) => (await import('./worker.ts')).work(flags));
  withExamples(worker, 'termloom worker', 'termloom worker --queues indexing,extraction --workers 4');

  const migrate = program
    .command('migrate')
    .description('create or upgrade the schema of the database that DATABASE_URL names')
    .action(async () => (await import('./migrate.ts')).migrate());
  withExamples(migrate, 'termloom migrate');

  addJobCommands(program);
  addTokenCommands(program);
}

function addJobCommands(program: Command): void {
  const load = () => import('./jobs.ts');
  const jobs = program
    .command('jobs')
    .description('list, follow, cancel and retry jobs, by the id that the list gives');
  withExamples(
    jobs,
    'termloom jobs list --status failed',
    'termloom jobs show JOB-ID',
    'termloom jobs wait JOB-ID',
    'termloom jobs cancel JOB-ID',
    'termloom jobs retry JOB-ID',
  );
  withOutputFlags(withServerFlag(jobs.command('list', { isDefault: true })))
    .description('list jobs, newest first')
    .option('--corpus <name>', 'only those of this corpus')
    .addOption(
      suggesting(
        new Option('--status <status>', `only those that are ${JOB_STATUSES.join(', ')}`),
        JOB_STATUSES,
      ),
    )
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
  withExamples(
    tokens,
    'termloom tokens create workbench --scope write',
    'termloom tokens list',
    'termloom tokens revoke workbench',
  );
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
  withYesFlag(tokens.command('revoke <name>'))
    .description('end a token at once')
    .action(async (name, flags) => (await load()).revoke(name, flags));
}
