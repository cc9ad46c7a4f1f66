import type { MixRange } from '../concrete/mix-range';
import { atMost } from '../quantities';

const DECIMALS = [2, 3, 4, 5, 6];

/** `0.40`, as the trade writes it. It has more digits only if two would put it across a limit. */
export function formatWaterRatio(ratio: number, { min, max }: MixRange = {}): string {
  const isAllowed = (amount: number): boolean =>
    (min === undefined || atMost(min, amount)) && (max === undefined || atMost(amount, max));
  const written = DECIMALS.map((decimals) => ratio.toFixed(decimals));
  return written.find((each) => isAllowed(Number(each)) === isAllowed(ratio)) ?? String(ratio);
}
