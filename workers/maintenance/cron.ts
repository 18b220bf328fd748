import { CronExpressionParser } from 'cron-parser';
import { messageOf, UsageError } from '../../core/errors.ts';

const FIVE_OR_SIX_FIELDS = /^(@[a-z]+|\S+( \S+){4,5})$/;

/** A field of `H` stands for a random value, on which Postgres and the queue would not agree. */
const RANDOM_FIELD = /(^|[ ,])H/;

/** The first tick later than `after`, by the parser that BullMQ uses. It refuses what would never tick. */
export function nextTick({ cron, timeZone }: { cron: string; timeZone: string }, after: Date): Date {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    throw new UsageError(`"${timeZone}" is not a time zone, such as UTC or Europe/Lisbon`);
  }
  try {
    if (!FIVE_OR_SIX_FIELDS.test(cron)) throw new Error('it needs five fields, or six with seconds first');
    if (RANDOM_FIELD.test(cron)) throw new Error('H is not supported');
    return CronExpressionParser.parse(cron, { tz: timeZone, currentDate: after }).next().toDate();
  } catch (error) {
    throw new UsageError(`"${cron}" is not a cron expression such as "0 3 * * *": ${messageOf(error)}`);
  }
}
