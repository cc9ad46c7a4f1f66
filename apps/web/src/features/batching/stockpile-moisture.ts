import type { Instant } from '@castbook/engine';
import {
  moistureOf,
  type moistureTestKind,
  type PlantRecord,
  type RecordOf,
} from '@castbook/records';

/** What the lab last found in a stockpile. */
export interface StockpileMoisture {
  test: PlantRecord;
  /** Undefined if the stockpile had no absorption when it was tested. */
  free?: number;
}

/** `tests` has the latest first. One that was taken after `at` says nothing of that time. */
export function stockpileMoisture(
  tests: RecordOf<typeof moistureTestKind>[],
  stockpileId: string,
  at?: Instant,
): StockpileMoisture | undefined {
  const test = tests
    .filter(({ body: { data } }) => data.stockpileId === stockpileId && !data.retired)
    .find(({ measuredAt }) => !at || measuredAt <= at);
  return test && { test, free: moistureOf(test).free };
}
