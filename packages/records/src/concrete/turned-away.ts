import type { PlantRecord, PourFile } from '../core';
import { BATCH, FRESH_TEST } from './names';

/** The entries that say that a load went back. Any of a load's entries may. */
export function turningAway(file: PourFile, loadNumber: number): PlantRecord[] {
  return [
    ...file.current(BATCH).filter(({ body }) => body.data.turnedAway),
    ...file.current(FRESH_TEST).filter(({ body }) => body.data.outcome === 'turned-away'),
  ].filter(({ body }) => body.data.loadNumber === loadNumber);
}

export function isTurnedAway(file: PourFile, loadNumber: number): boolean {
  return turningAway(file, loadNumber).length > 0;
}

export function wasEverPlaced(file: PourFile, loadNumber: number): boolean {
  const tests = file.whole.ever(FRESH_TEST).map(({ body }) => body.data);
  return tests.some((test) => test.loadNumber === loadNumber && test.outcome === 'placed');
}
