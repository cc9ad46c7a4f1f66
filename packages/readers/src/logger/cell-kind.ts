import type { RawCell } from '../table/sheet';
import { parseDate } from '../values/calendar';
import { numberIn } from '../values/numbers';
import { splitStamp } from '../values/stamp';
import { splitUnit } from './units';
import { FAULT } from './words';

export type CellKind = 'blank' | 'number' | 'fault' | 'stamp' | 'date' | 'clock' | 'text';

export function kindOf(cell: RawCell): CellKind {
  if (typeof cell === 'number') return 'number';
  if (cell === '') return 'blank';
  if (!Number.isNaN(numberIn(splitUnit(cell).number, '.'))) return 'number';
  if (FAULT.test(cell)) return 'fault';

  const { date, clock } = splitStamp(cell);
  if (date === '') return 'clock';
  if (!parseDate(date)) return 'text';
  return Number.isNaN(clock) ? 'date' : 'stamp';
}

export function isTime(kind: CellKind | undefined): boolean {
  return kind === 'stamp' || kind === 'date' || kind === 'clock';
}

export function isReading(kind: CellKind | undefined): boolean {
  return kind === 'number' || kind === 'fault';
}

export function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
