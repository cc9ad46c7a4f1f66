import { CYLINDER_SIZE_NAMES } from '@castbook/contracts';
import {
  CYLINDER_CURES,
  dayOf,
  formatTime,
  hoursBetween,
  type Instant,
  quantity,
} from '@castbook/engine';
import type { Cylinder, DueWork } from '@castbook/records';
import type { Show } from '@/data/hooks/session';

const COUNTED_IN_HOURS = quantity(2, 'd');

export function ageInWords(hours: number, show: Show): string {
  return show.amount(hours, hours < COUNTED_IN_HOURS ? 'h' : 'd');
}

export function ageAt({ mouldedAt }: Cylinder, at: Instant, show: Show): string {
  return ageInWords(Math.max(0, hoursBetween(mouldedAt, at)), show);
}

export function cylinderInWords({ size, cure }: Cylinder): string {
  return `${CYLINDER_SIZE_NAMES[size]} · ${CYLINDER_CURES[cure]}`;
}

export type Timing = Pick<DueWork, 'dueAt' | 'opensAt' | 'closesAt'>;

export function windowInWords({ dueAt, opensAt, closesAt }: Timing, show: Show): string {
  if (!opensAt || !closesAt) return `Due ${show.instant(dueAt)}`;
  const isOneDay = dayOf(opensAt, show.timeZone) === dayOf(closesAt, show.timeZone);
  const end = isOneDay ? formatTime(closesAt, show.timeZone) : show.instant(closesAt);
  return `${show.instant(opensAt)} to ${end}`;
}
