import { baseOf, type Check } from '@castbook/engine';

export const NEAREST_ONLY =
  'Every sensor was judged. Of those that pass a limit, the nearest to it is listed. The app and the audit bundle list them all.';

function marginOf({ measured, lower, upper }: Check): number {
  if (!measured) return Infinity;
  const aboveLower = lower ? baseOf(measured) - baseOf(lower) : Infinity;
  return Math.min(aboveLower, upper ? baseOf(upper) - baseOf(measured) : Infinity);
}

/** Every check that did not pass and, for each limit, the sensor that passed by least. */
export function governing(checks: Check[]): Check[] {
  const nearest = new Map<string, Check>();
  for (const check of checks.filter(({ verdict }) => verdict === 'pass')) {
    const limit = JSON.stringify([check.rule, check.title, check.lower, check.upper]);
    const known = nearest.get(limit);
    if (!known || marginOf(check) < marginOf(known)) nearest.set(limit, check);
  }
  return [...checks.filter(({ verdict }) => verdict !== 'pass'), ...nearest.values()];
}
