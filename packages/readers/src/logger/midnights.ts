import { DAY_MS, HOUR_MS } from '@castbook/engine';
import { at } from './number-list';
import { dayText } from './phrases';

const NEAR = 3 * HOUR_MS;

/**
 * Some loggers write midnight as 0:00 of the day that ends, and some as hour 24 of the day that
 * begins. Either lies a day from the readings on both sides of it, and is moved between them.
 */
export function mendMidnights(walls: Float64Array, clocks: Float64Array, warnings: string[]): void {
  const isDoubtful = (index: number): boolean =>
    clocks[index] === 0 || (clocks[index] ?? 0) >= DAY_MS;
  let firstMended: number | undefined;
  for (let index = 0; index < walls.length; index++) {
    if (!isDoubtful(index)) continue;
    let end = index;
    while (isDoubtful(end)) end++;
    const neighbors = [at(walls, index - 1), at(walls, end)].filter(Number.isFinite);
    for (; index < end; index++) {
      const moved = at(walls, index) + (clocks[index] === 0 ? DAY_MS : -DAY_MS);
      const fits = neighbors.every((wall) => Math.abs(wall - moved) <= NEAR);
      if (!fits || neighbors.length === 0) continue;
      walls[index] = moved;
      firstMended ??= moved;
    }
  }
  if (firstMended === undefined) return;
  warnings.push(
    `The file dates midnight a day apart from the readings around it, first on ${dayText(firstMended)}. Each such reading was put between its neighbors.`,
  );
}
