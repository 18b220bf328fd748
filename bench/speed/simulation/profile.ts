// What each task of a real run takes: its time, and its traffic with Postgres, as a relay between the two counts it.

import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { JOB_TYPES } from '../../../workers/jobs/job-types.ts';
import { sumOf } from '../../support/figures.ts';
import type { Workspace } from '../../support/workspace.ts';
import { generatedFiles } from '../generated-text.ts';
import { extractStored } from '../scaling.ts';
import { type StageTimes, stagesOf } from '../stages.ts';

export interface Traffic {
  written: number;
  read: number;
  /** How often a task waited for an answer. */
  turns: number;
}

/** A stage's sums over all its tasks. */
export interface StageProfile extends StageTimes, Traffic {
  shuffles: boolean;
}

export interface Profile {
  words: number;
  stages: StageProfile[];
}

/** A task names its transaction after itself. */
const TASK_LABEL = /termloom [0-9a-f-]{36} (\d+)/;
const LABEL_BYTES = 2000;

/** Relays connections to a port of the loopback, and notes what passes on those of sandboxes, by task. */
async function startRelay(port: number, note: (taskId: number, traffic: Traffic) => void) {
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port, host: '127.0.0.1', noDelay: true });
    let isSandbox: boolean | undefined;
    let isWaiting = false;
    let taskId = 0;
    client.on('data', (bytes) => {
      isSandbox ??= bytes.includes('termloom sandbox');
      isWaiting = true;
      taskId = Number(TASK_LABEL.exec(bytes.toString('latin1', 0, LABEL_BYTES))?.[1] ?? taskId);
      if (isSandbox) note(taskId, { written: bytes.length, read: 0, turns: 0 });
    });
    upstream.on('data', (bytes) => {
      if (isSandbox) note(taskId, { written: 0, read: bytes.length, turns: Number(isWaiting) });
      isWaiting = false;
    });
    client.on('error', () => upstream.destroy()).pipe(upstream);
    upstream.on('error', () => client.destroy()).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export async function profileExtraction(
  workspace: Workspace,
  databaseUrl: string,
  words: number,
): Promise<Profile> {
  const files = await generatedFiles(words);
  const url = new URL(databaseUrl);
  const notes: (Traffic & { taskId: number })[] = [];
  const relay = await startRelay(Number(url.port), (taskId, traffic) => notes.push({ ...traffic, taskId }));
  url.port = String((relay.address() as AddressInfo).port);
  const cost = await extractStored(workspace, files, { DATABASE_URL: url.href }).finally(() => relay.close());

  const extract = JOB_TYPES.get('extract');
  const planned = extract?.stages(extract.options.parse({})) ?? [];
  const stages = stagesOf(cost).map((stage): StageProfile => {
    const own = notes.filter(({ taskId }) => stage.taskIds.includes(taskId));
    const total = (field: keyof Traffic): number => sumOf(own.map((note) => note[field]));
    const shuffles = planned.some(({ name, shuffles }) => name === stage.name && shuffles);
    return { ...stage, shuffles, written: total('written'), read: total('read'), turns: total('turns') };
  });
  // The simulation runs the stages in turn, so one that shuffles goes just before its readers.
  const placeOf = ({ name }: StageProfile): number => {
    const neededBy = planned.find((stage) => stage.name === name && stage.shuffles)?.neededBy;
    return planned.findIndex((stage) => stage.name === (neededBy ?? name));
  };
  return { words: cost.words, stages: stages.sort((a, b) => placeOf(a) - placeOf(b)) };
}
