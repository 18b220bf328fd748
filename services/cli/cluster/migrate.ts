import { readSettings } from '../../settings.ts';
import { withStore } from '../../store.ts';
import { interruptibly } from '../interruption.ts';
import { inform } from '../messages.ts';

export async function migrate(): Promise<void> {
  const migrated = await interruptibly(() =>
    withStore(readSettings(), 'termloom migrate', async (store) => store.migrated),
  );
  inform(migrated ? 'The schema was brought up to date.' : 'The schema is up to date already.');
}
