import { withDeadline } from '../../../workers/runners/timing.ts';
import type { ClusterView } from '../../api/operations/schemas.ts';
import { attempt, type Diagnosis, fault, ok } from '../../doctor/diagnosis.ts';
import { checkEmbedded } from '../../doctor/embedded.ts';
import { checkHome, checkTemporaryFolder } from '../../doctor/folders.ts';
import { checkInstallation } from '../../doctor/installation.ts';
import { ANSWER_SECONDS, checkOwnPostgres, checkRedis } from '../../doctor/services.ts';
import { readSettings } from '../../settings.ts';
import { withApi } from '../client/connect.ts';
import type { ServerFlags } from '../client/flags.ts';
import { counted, printable } from '../messages.ts';
import { writeOutput } from '../output.ts';

const LABELS = { ok: 'ok', warning: 'warning', fault: 'FAULT' };
const INDENT = 11;

function checkServer(server: string): Promise<Diagnosis[]> {
  const { origin } = new URL(server);
  const examine = (): Promise<Diagnosis[]> =>
    withApi({ server }, async (api) => {
      await api.get('/readyz');
      const { queues } = await api.get<ClusterView>('/v1/cluster');
      const unserved = queues.filter(({ workers }) => workers === 0).map(({ name }) => name);
      return unserved.length === 0
        ? [ok(`the server at ${origin} answers, and has workers`)]
        : [
            fault(
              `the server at ${origin} has no worker for ${unserved.join(', ')}`,
              'Start "termloom worker" beside it.',
            ),
          ];
    });
  return attempt(
    () => withDeadline(ANSWER_SECONDS, `an answer from ${origin}`, examine()),
    'See that "termloom serve" runs at that address and lets you in, and run "termloom doctor" there.',
  );
}

async function checkStorage(): Promise<Diagnosis[]> {
  const { databaseUrl, redisUrl, queuePrefix, home } = readSettings();
  if (databaseUrl) {
    const checks = [checkOwnPostgres(databaseUrl), redisUrl ? checkRedis(redisUrl, queuePrefix) : []];
    return (await Promise.all(checks)).flat();
  }
  const folder = checkHome(home);
  return folder[0].verdict === 'fault' ? folder : [...folder, ...(await checkEmbedded(home))];
}

function lines({ verdict, finding, remedy }: Diagnosis): string {
  const line = `${`  ${LABELS[verdict]}`.padEnd(INDENT)}${printable(finding)}\n`;
  return remedy ? `${line}${' '.repeat(INDENT)}${printable(remedy)}\n` : line;
}

export async function doctor({ server }: ServerFlags): Promise<void> {
  const temporary = checkTemporaryFolder();
  const sections: Record<string, () => Promise<Diagnosis[]>> = {
    Installation: async () => [...(await checkInstallation(temporary.verdict !== 'fault')), temporary],
    'Stored data': () =>
      server ? checkServer(server) : attempt(checkStorage, 'Mend that setting, or unset it.'),
  };
  const all: Diagnosis[] = [];
  for (const [heading, check] of Object.entries(sections)) {
    await writeOutput(`${heading}\n`);
    const found = await check();
    all.push(...found);
    await writeOutput(found.map(lines));
  }
  const faults = all.filter(({ verdict }) => verdict === 'fault').length;
  await writeOutput(faults > 0 ? `\nFound ${counted(faults, 'fault')}.\n` : '\nFound no fault.\n');
  if (faults > 0) process.exitCode = 1;
}
