import type { Show } from '@/data/hooks/session';
import { decimalsFor, inUnit, POUNDS_PER_GALLON, roundTo, unitFor } from '@castbook/engine';

/** Rounded down, since an agency may allow no more water than the design's. */
export function waterToAddInWords(
  gallons: number | undefined,
  show: Show,
  unit: 'gal' | 'lbm' = 'gal',
): string {
  if (gallons === undefined || gallons < 0) return '—';
  const exact = inUnit(
    unit === 'gal' ? gallons : gallons * POUNDS_PER_GALLON,
    unitFor(unit, show.units),
  );
  return show.value({ ...exact, value: roundTo(exact.value, 10 ** -decimalsFor(exact), 'down') });
}
