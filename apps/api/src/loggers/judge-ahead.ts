import { once } from 'node:events';
import type { PackedReadings } from '@castbook/contracts';
import {
  cureLogKind,
  isPackedReadings,
  rememberJudgedCure,
  type JudgedCure,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { startWorker } from '../workers/start-worker';
import { SMALL_NURSERY } from './read-in-worker';

/** Fewer are judged in less time than a worker takes to start. */
const LONG_CURE_READINGS = 200_000;
const AFTER_EVERY_RECORD = '2200-01-01T00:00:00.000Z';

/**
 * Judges a very long cure in a worker, as it will be with a new log, so that the write finds the
 * verdict ready and stalls no other request. If the write's cure differs at all, it judges its own.
 */
export async function judgeAheadIfLong(
  file: PourFile,
  data: object,
  bulk: Record<string, PackedReadings>,
): Promise<void> {
  const log = {
    id: 'ahead',
    kind: cureLogKind.name,
    measuredAt: AFTER_EVERY_RECORD,
    body: { data },
  };
  const after = file.with({ records: [log as PlantRecord], bulk });
  const series = Object.values(after.bulk).filter(isPackedReadings);
  if (series.reduce((sum, { values }) => sum + values.length, 0) < LONG_CURE_READINGS) return;

  // As text, because a cloned list of numbers takes three times the memory of a parsed one.
  const worker = startWorker('loggers/judge', {
    workerData: JSON.stringify(after),
    resourceLimits: SMALL_NURSERY,
  });
  const [cure] = (await once(worker, 'message')) as [JudgedCure | undefined];
  await worker.terminate();
  if (cure) rememberJudgedCure(after, cure);
}
