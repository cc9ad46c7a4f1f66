import { dayOf, type Day } from '@castbook/engine';
import type { PourFile } from '../core';

/** By the time received, since that is what anyone could have known. */
export function fileAtEndOf(file: PourFile, day: Day): PourFile {
  return file.asKnown(
    ({ receivedAt }) => !receivedAt || dayOf(receivedAt, file.plant.timeZone) <= day,
  );
}
