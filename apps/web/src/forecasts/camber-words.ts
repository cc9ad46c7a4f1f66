import type { ShippingPlan } from '@castbook/contracts';
import { roundTo, type Interval } from '@castbook/engine';
import type { Show } from '@/data/session';

export const LIKE_POURS = 'pours of this section and mix with camber read in storage';

/** No finer than a tape reads. */
export function roughCamber(show: Show, inches: number): string {
  return show.amount(roundTo(inches, show.units === 'us' ? 1 / 16 : 1 / 25.4), 'in');
}

export function camberSpan(show: Show, { lower, upper }: Interval): string {
  return `${roughCamber(show, lower)} to ${roughCamber(show, upper)}`;
}

export function boundsInWords(
  show: Show,
  { lower, upper }: ShippingPlan['bounds'],
): string | undefined {
  const [least, most] = [show.amount(lower, 'in'), show.amount(upper, 'in')];
  if (lower === undefined) return upper === undefined ? undefined : `at most ${most}`;
  return upper === undefined ? `at least ${least}` : `${least} to ${most}`;
}
