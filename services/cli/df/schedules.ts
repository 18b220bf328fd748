import { UsageError } from '../../../core/errors.ts';
import type { Row } from '../../../formats/exports/cells.ts';
import type { ScheduleView } from '../../api/df/schemas.ts';
import { route } from '../client/api-client.ts';
import { deleteStored } from '../client/confirm.ts';
import { withApi, withWorkers } from '../client/connect.ts';
import type { DeletionFlags, ServerFlags, WorkFlags } from '../client/flags.ts';
import { followJob } from '../client/run-job.ts';
import type { OutputFlags } from '../flags.ts';
import { inform } from '../messages.ts';
import { outputFormat, writeRows } from '../output.ts';
import { type Purge, reportPurge } from './sources.ts';

type SettingFlags = ServerFlags & { dfSource?: string } & Partial<
    Pick<ScheduleView, 'cron' | 'timeZone' | 'days' | 'dryRun' | 'enabled'>
  >;

function settingsOf({ dfSource: source, cron, timeZone, days, dryRun, enabled }: SettingFlags): object {
  return { source, cron, timeZone, days, dryRun, enabled };
}

function report({ name, nextRunAt }: ScheduleView, { server }: ServerFlags): void {
  const condition = server ? '' : ', if termloom serve or a worker is running';
  inform(`Schedule "${name}" ${nextRunAt ? `next runs at ${nextRunAt}${condition}` : 'is paused'}.`);
}

export function listSchedules(flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  const columns = ['name', 'source', 'cron', 'timeZone', 'days', 'dryRun', 'enabled', 'nextRunAt'];
  return withApi(flags, (api) => writeRows(columns, api.list<Row>('/v1/schedules'), flags));
}

export async function addSchedule(name: string, flags: SettingFlags): Promise<void> {
  if (flags.dfSource === undefined) throw new UsageError('name the DF source to purge, with --df-source');
  report(await withApi(flags, (api) => api.post('/v1/schedules', { name, ...settingsOf(flags) })), flags);
}

export async function changeSchedule(name: string, flags: SettingFlags): Promise<void> {
  report(await withApi(flags, (api) => api.put(route`/v1/schedules/${name}`, settingsOf(flags))), flags);
}

export function runNow(name: string, flags: WorkFlags & { dryRun?: boolean }): Promise<void> {
  return withWorkers(flags, async (api) => {
    const { id } = await api.post<{ id: string }>(route`/v1/schedules/${name}/run`, { dryRun: flags.dryRun });
    await reportPurge(await followJob<Purge>(api, id, flags));
  });
}

export function showHistory(name: string, flags: ServerFlags & OutputFlags): Promise<void> {
  outputFormat(flags);
  const columns = ['startedAt', 'tick', 'days', 'dryRun', 'status', 'removed', 'jobId'];
  return withApi(flags, (api) => writeRows(columns, api.list<Row>(route`/v1/schedules/${name}/runs`), flags));
}

export async function deleteSchedule(name: string, flags: DeletionFlags): Promise<void> {
  await deleteStored(route`/v1/schedules/${name}`, flags, () => `Delete the schedule "${name}" for good?`);
  inform(`Deleted schedule "${name}".`);
}
