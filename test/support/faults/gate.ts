import { expect, onTestFinished } from 'vitest';
import { connect } from '../../../db/client.ts';
import { eventually } from '../services.ts';

const KEY = 4242;

/** Tasks are too quick to catch by timing. This trigger lets a test stop them with all written and nothing committed. */
export async function installGate(sql) {
  await sql.unsafe(`
    create function pass_gate() returns trigger language plpgsql as $$
    begin
      perform pg_advisory_xact_lock_shared(${KEY}, hashtext(stages -> new.stage ->> 'name')) from jobs where id = new.job_id;
      return new;
    end $$;
    create trigger gate before update of done on tasks for each row execute function pass_gate()`);
}

/** Holds the tasks of a stage just before their commit, until `open`. */
export async function closeGate(url, stage) {
  const holder = connect(url, 'gate', 1);
  await holder`select pg_advisory_lock(${KEY}, hashtext(${stage}))`;
  const open = () => holder.end({ timeout: 1 });
  onTestFinished(open);
  return {
    /** Resolves to the id of a task that is being held. */
    reached: () =>
      eventually(async () => {
        const [held] = await holder`
          select pid from pg_locks join pg_database on database = oid
          where locktype = 'advisory' and classid = ${KEY} and not granted and datname = current_database()`;
        expect(held, `no task reached the gate of stage "${stage}"`).toBeDefined();
        // A join would read the two views at different moments, and might get the name of the task before.
        const [{ applicationName }] =
          await holder`select application_name from pg_stat_activity where pid = ${held.pid}`;
        return Number(applicationName.split(' ').at(-1));
      }),
    open,
  };
}
