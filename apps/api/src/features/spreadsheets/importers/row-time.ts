import { type Instant, instantAt, Refusal } from '@castbook/engine';
import type { SheetRow } from '../read/read-sheet';

/** From `measuredAt`, with `clock` if the time of day has a column of its own. `why` says what needs it. */
export function timeOfRow({ values }: SheetRow, timeZone: string, why: string): Instant {
  if (values.measuredAt === undefined) throw new Refusal('measuredAt', 'This is required.');
  const moment = String(values.measuredAt);
  if (moment.endsWith('Z')) return moment;
  const [day, timeInCell] = moment.split('T');
  const time = values.clock ?? timeInCell;
  if (!time) throw new Refusal('measuredAt', `Give the time of day too. ${why}`);
  return instantAt(`${day}T${time}`, timeZone);
}
