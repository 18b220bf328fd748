import { Redis } from 'ioredis';
import { expect } from 'vitest';
import { childrenOf, signalAll, stillAlive } from '../processes.ts';
import { eventually } from '../services.ts';

/** Each does its harm while a task is held before its commit, and leaves the rig with two workers again. */
export const FAULTS = {
  async 'a worker is killed'({ rig, catchTask }) {
    const { holder, open } = await catchTask();
    const sandboxes = childrenOf(holder.child.pid);
    await rig.removeWorker(holder, 'SIGKILL');
    await eventually(() => expect(stillAlive(sandboxes)).toEqual([]));
    await Promise.all([open(), rig.addWorker()]);
  },

  async 'a sandbox is killed'({ catchTask }) {
    const { holder, open } = await catchTask();
    signalAll(childrenOf(holder.child.pid), 'SIGKILL');
    await open();
  },

  async 'a worker freezes past its lock, and wakes'({ rig, catchTask }) {
    const { holder, open, taskId } = await catchTask();
    const frozen = [holder.child.pid, ...childrenOf(holder.child.pid)];
    const startsOf = async () => (await rig.sql`select starts from tasks where id = ${taskId}`)[0].starts;
    const starts = await startsOf();
    signalAll(frozen, 'SIGSTOP');
    try {
      await open();
      await eventually(async () => expect(await startsOf()).toBeGreaterThan(starts));
    } finally {
      signalAll(frozen, 'SIGCONT');
    }
  },

  async 'a worker is told to stop, and its task outlasts the deadline'({ rig, catchTask }) {
    const { holder, open } = await catchTask();
    expect((await rig.removeWorker(holder, 'SIGTERM')).status).toBe(0);
    await Promise.all([open(), rig.addWorker()]);
  },

  async 'all workers are replaced'({ rig, catchTask }) {
    const { open } = await catchTask();
    const leaving = rig.workers.map((worker) => rig.removeWorker(worker, 'SIGTERM'));
    await open();
    await Promise.all([...leaving, rig.addWorker(), rig.addWorker()]);
  },

  async 'the API is killed between recording a job and enqueueing it'({ rig, submit, recorded }) {
    await rig.sql.begin(async (sql) => {
      // A job cannot start while no task can be written.
      await sql`lock table tasks in share mode`;
      const reply = submit().catch(() => 'lost');
      await eventually(async () => expect(await recorded()).toHaveLength(1));
      await rig.server.stop('SIGKILL');
      expect(await reply).toBe('lost');
    });
    await eventually(async () => expect((await recorded())[0].status).not.toBe('queued'));
    await rig.startServer();
  },

  async 'Redis is out of memory for a moment'({ rig, catchTask }) {
    const { open } = await catchTask();
    const redis = new Redis(rig.redis.url);
    await redis.config('SET', 'maxmemory', '1');
    await open();
    await eventually(async () => expect(await redis.info('errorstats')).toContain('OOM'));
    await redis.config('SET', 'maxmemory', '0');
    await redis.config('RESETSTAT');
    redis.disconnect();
  },

  async 'Redis restarts empty'({ rig, catchTask }) {
    const { open } = await catchTask();
    await rig.redis.kill();
    await open();
    await eventually(async () =>
      expect((await rig.server.request('GET', '/readyz')).body.detail).toContain('Redis'),
    );
    await rig.redis.start();
  },

  async 'Postgres crashes and restarts'({ rig, catchTask }) {
    const { open } = await catchTask();
    const postmaster = rig.postmaster();
    signalAll([postmaster], 'SIGQUIT');
    await eventually(() => expect(stillAlive([postmaster])).toEqual([]));
    await open();
    expect((await rig.server.request('GET', '/readyz')).body.detail).toContain('Postgres');
    await rig.postgres.revive();
  },

  async 'all connections are cut'({ rig, catchTask }) {
    const { open } = await catchTask();
    const redis = new Redis(rig.redis.url);
    await redis.call('client', 'kill', 'type', 'normal');
    redis.disconnect();
    await rig.sql`
      select pg_terminate_backend(pid) from pg_stat_activity
      where backend_type = 'client backend' and application_name not in ('tests', 'gate')`;
    await open();
  },
};
