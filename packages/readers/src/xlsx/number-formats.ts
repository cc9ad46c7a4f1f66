import { DAY_MS } from '@castbook/engine';
import type { RawCell } from '../table/sheet';
import { wallClockOfSerial } from '../values/calendar';
import { attributeOf, elementsOf } from './xml';

/** Turns a stored number into what it means under its cell's format. */
export type NumberFormat = (value: number) => RawCell;

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

/** The format of each cell style, by the style's index. */
export function numberFormatsOf(styles: string, from1904: boolean): NumberFormat[] {
  const codes = new Map(
    elementsOf(elementsOf(styles, 'numFmts')[0]?.content ?? '', 'numFmt').map((format) => [
      Number(attributeOf(format, 'numFmtId')),
      attributeOf(format, 'formatCode'),
    ]),
  );
  return elementsOf(elementsOf(styles, 'cellXfs')[0]?.content ?? '', 'xf').map((style) => {
    const id = Number(attributeOf(style, 'numFmtId'));
    return formatFor(codes.get(id) ?? builtInCode(id), from1904 ? DAYS_FROM_1900_TO_1904 : 0);
  });
}

/** ECMA-376 part 1, 18.8.30. Only the kind of each format matters here. */
function builtInCode(id: number): string {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(9, 10)) return '0%';
  if (id === 22) return 'yyyy-mm-dd h:mm';
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h:mm';
  return within(14, 17) || within(27, 36) || within(50, 58) ? 'yyyy-mm-dd' : '';
}

function formatFor(code: string, epochDays: number): NumberFormat {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const hasDate = /[dy]|mmm/i.test(bare);
  const hasTime = /[hs]/i.test(bare);
  if (hasDate || hasTime) {
    return (value) => {
      if (value < 0 || value > LAST_SERIAL) return value;
      if (value < 1 || (!hasDate && value < 1000)) return durationText(value);
      const text = new Date(wallClockOfSerial(value + epochDays)).toISOString();
      if (!hasTime && Number.isInteger(value)) return text.slice(0, 10);
      return `${text.slice(0, 10)} ${text.slice(11, 19)}`;
    };
  }
  // The mark 007, kept as the number 7 with leading zeros.
  if (/^00+$/.test(code)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : value;
  }
  if (bare.includes('%')) return (value) => `${asShown(value * 100)}%`;
  return asShown;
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
