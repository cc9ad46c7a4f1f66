import { type PourFile, type RecordOf, remembered } from '../core';
import type { Mix } from '../plant';
import { batchKind, freshTestKind } from './kinds';
import { mixOfLoad } from './load-mix';
import { isTurnedAway } from './turned-away';

/** One mixer load, with what was recorded of it. */
export interface ConcreteLoad {
  number: number;
  mix: Mix;
  batches: RecordOf<typeof batchKind>[];
  tests: RecordOf<typeof freshTestKind>[];
  isTurnedAway: boolean;
}

export const loadsOf = remembered((file: PourFile): ConcreteLoad[] => {
  const batches = file.current(batchKind);
  const tests = file.current(freshTestKind);
  const numbers = new Set([...batches, ...tests].map(({ body }) => body.data.loadNumber));
  return [...numbers]
    .sort((a, b) => a - b)
    .map((number) => ({
      number,
      mix: mixOfLoad(file, number),
      batches: batches.filter(({ body }) => body.data.loadNumber === number),
      tests: tests.filter(({ body }) => body.data.loadNumber === number),
      isTurnedAway: isTurnedAway(file, number),
    }));
});

export function placedLoadsOf(file: PourFile): ConcreteLoad[] {
  return loadsOf(file).filter((load) => !load.isTurnedAway);
}
