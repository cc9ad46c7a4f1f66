import { percentile, rounded, secondsFor } from '../support/measure';

const SAMPLES = 400;
const MIN_SAMPLES = 40;
/** The first third of the turns only warm the server up. */
const TURNS_A_SAMPLE = 1.5;

export function turnsAt(scale: number): number {
  const samples = Math.max(MIN_SAMPLES, Math.round(SAMPLES * Math.min(scale, 1)));
  return Math.ceil(samples * TURNS_A_SAMPLE);
}

/** The 95th percentile, in milliseconds, of doing `work` on one item after another. */
export async function p95Of<Item>(
  items: Item[],
  work: (item: Item, turn: number) => Promise<void>,
): Promise<number> {
  const times: number[] = [];
  for (const [turn, item] of items.entries()) {
    times.push(1000 * (await secondsFor(() => work(item, turn))));
  }
  return rounded(percentile(times.slice(-Math.floor(items.length / TURNS_A_SAMPLE)), 95));
}
