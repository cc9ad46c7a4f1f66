import { atMost } from './quantity';

/** Rows of `[x, y]`, in rising order of x. */
export type LookupTable = readonly (readonly [number, number])[];

/** Reads between a table's rows along straight lines, and never beyond its ends. */
export function readTable(table: LookupTable, x: number): number | undefined {
  const index = table.findIndex(([rowX]) => atMost(x, rowX));
  const after = table[index];
  if (!after) return undefined;
  if (atMost(after[0], x)) return after[1];

  const before = table[index - 1];
  if (!before) return undefined;
  return before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
