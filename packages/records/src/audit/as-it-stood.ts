import { dayOf, type Day } from '@castbook/engine';
import type { PourFile } from '../core';

/** By the time received, since that is what anyone could have known. Definitions stay today's. */
export function fileAtEndOf(file: PourFile, day: Day): PourFile {
  return file.where((record) => dayOf(record.receivedAt, file.plant.timeZone) <= day);
}
