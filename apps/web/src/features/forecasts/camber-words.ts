import type { ShippingPlan } from '@castbook/contracts';
import { type Interval, quantity, roundTo } from '@castbook/engine';
import type { Show } from '@/data/hooks/session';

export const LIKE_POURS = 'pours of this section and mix with camber read in storage';

/** No finer than a tape reads. */
const STEPS = { us: quantity(1 / 16, 'in'), si: quantity(1, 'mm') };

export function roughCamber(show: Show, inches: number): string {
  return show.amount(roundTo(inches, STEPS[show.units]), 'in');
}

export function camberSpan(show: Show, { lower, upper }: Interval): string {
  return `${roughCamber(show, lower)} to ${roughCamber(show, upper)}`;
}

export function boundsInWords(
  show: Show,
  { lower, upper }: ShippingPlan['bounds'],
): string | undefined {
  const [min, max] = [show.amount(lower, 'in'), show.amount(upper, 'in')];
  if (lower === undefined) return upper === undefined ? undefined : `at most ${max}`;
  return upper === undefined ? `at least ${min}` : `${min} to ${max}`;
}
