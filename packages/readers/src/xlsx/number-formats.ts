import { DAY_MS } from '@castbook/engine';
import type { WorkbookCell } from '../table/put-cell';
import { wallClockOfSerial } from '../values/calendar';

/** Turns a stored number into what it means under its cell's format. */
export type NumberFormat = (stored: number) => WorkbookCell;

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

export const GENERAL: NumberFormat = (stored) => ({ value: asShown(stored) });

/** ECMA-376 part 1, 18.8.30. Only the kind of each format matters here. */
export function builtInCode(id: number): string {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(9, 10)) return '0%';
  if (id === 22) return 'yyyy-mm-dd h:mm';
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h:mm';
  return within(14, 17) || within(27, 36) || within(50, 58) ? 'yyyy-mm-dd' : '';
}

export function formatFor(code: string, from1904: boolean): NumberFormat {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const hasDate = /[dy]|mmm/i.test(bare);
  const hasTime = /[hs]/i.test(bare);
  if (hasDate || hasTime) {
    return (stored) => {
      if (stored < 0 || stored > LAST_SERIAL) return { value: stored };
      const isDuration = stored < 1 || (!hasDate && stored < 1000);
      const serial = stored + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
      const value = isDuration ? durationText(stored) : dateText(serial, hasTime);
      return { value, note: 'stored-as-date' };
    };
  }
  // The mark 007, kept as the number 7 with leading zeros.
  if (/^00+$/.test(code)) {
    return (stored) =>
      Number.isInteger(stored) && stored >= 0
        ? { value: String(stored).padStart(code.length, '0') }
        : GENERAL(stored);
  }
  if (bare.includes('%')) return (stored) => ({ value: `${asShown(stored * 100)}%` });
  return GENERAL;
}

function dateText(serial: number, hasTime: boolean): string {
  const text = new Date(wallClockOfSerial(serial)).toISOString();
  if (!hasTime && Number.isInteger(serial)) return text.slice(0, 10);
  return `${text.slice(0, 10)} ${text.slice(11, 19)}`;
}

/** A spreadsheet shows 15 digits, and stores 824.1 as 824.10000000000002. */
export function asShown(value: number): number {
  return Number(value.toPrecision(15));
}

function durationText(days: number): string {
  const seconds = Math.round((days * DAY_MS) / 1000);
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
