import type { Job as QueueEntry } from 'bullmq';
import type { Cluster } from '../cluster.ts';

export async function restoreSchedulers(_cluster: Cluster): Promise<void> {}

export async function fireSchedule(_cluster: Cluster, _entry: QueueEntry): Promise<void> {}
