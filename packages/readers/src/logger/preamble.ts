import { type DateOrder, parseDate, type WrittenDate } from '../values/calendar';
import { splitStamp, type Stamp } from '../values/stamp';
import type { TemperatureUnit } from './logger-file';
import { letterUnit, markedUnit, unitAlone } from './units';
import { wordsOf } from './words';

export interface NotedDate {
  date: WrittenDate;
  stamp: Stamp;
  /** The words before it. */
  label: string;
}

const MAX_WORDS_IN_A_STAMP = 8;

/** The dates, with their times if any, that stand anywhere in the lines. */
export function datesIn(lines: string[]): NotedDate[] {
  return lines.flatMap((line) => {
    const words = line.replace(/(\p{L})[:=]/gu, '$1 ').split(/\s+/);
    const found: NotedDate[] = [];
    let labelFrom = 0;
    for (let from = 0; from < words.length; from++) {
      for (let to = Math.min(words.length, from + MAX_WORDS_IN_A_STAMP); to > from; to--) {
        const stamp = splitStamp(words.slice(from, to).join(' '));
        // Three bare numbers in a row are settings, and a long one is a serial number.
        const date = /^[\d ]+$/.test(stamp.date) ? undefined : parseDate(stamp.date);
        if (!date) continue;
        found.push({ date, stamp, label: words.slice(labelFrom, from).join(' ') });
        labelFrom = to;
        from = to - 1;
        break;
      }
    }
    return found;
  });
}

/** When logging began. The day and the time may be on separate lines. */
export function startIn(lines: string[]): NotedDate | undefined {
  const dates = datesIn(lines);
  const start =
    dates.find(({ label }) => /start|begin|began|first|launch|trigger/i.test(label)) ??
    dates.find(({ label }) => /^(log |test |pour |cast )?(date|datum)( ?\/? ?time)?$/i.test(label));
  if (!start || !Number.isNaN(start.stamp.clock)) return start;

  const times = lines.map((line) => /^(?:start(?:ing)? )?time\W+(\d.*)$/i.exec(line)?.[1] ?? '');
  const time = times.map(splitStamp).find(({ date, clock }) => date === '' && clock >= 0);
  return time ? { ...start, stamp: time } : start;
}

/** An order spelled out, as in `Date (dd/mm/yyyy)`. */
export function orderIn(lines: string[]): DateOrder | undefined {
  const text = lines.join('\n');
  if (/\by{2,4}[-/.]m{1,2}[-/.]d{1,2}\b/i.test(text)) return 'ymd';
  if (/\bm{1,2}[-/.]d{1,2}[-/.]y{1,4}\b/i.test(text)) return 'mdy';
  return /\b(d{1,2}|tt|jj)[-/.]m{1,3}[-/.][yja]{1,4}\b/i.test(text) ? 'dmy' : undefined;
}

/** The unit that a "Units" line names. */
export function statedUnitIn(lines: string[]): TemperatureUnit | undefined {
  const stated = lines
    .map((line) => /\b(?:units?|scale|einheit)\s*[:=]?\s*(.+)$/i.exec(wordsOf(line))?.[1])
    // "Unit C" may be the name of a logger; "Unit: C" and "Units C" are not.
    .filter((rest, index) => rest && !/^unit [CF]$/i.test(lines[index] ?? ''))
    .map((rest = '') => unitAlone(rest) ?? markedUnit(rest));
  return onlyUnitOf(stated);
}

/** The only unit that the lines mention. */
export function mentionedUnitIn(lines: string[]): TemperatureUnit | undefined {
  const parts = lines.flatMap((line) => line.split(/(?<=[CF])\b/));
  return onlyUnitOf(parts.map((part) => markedUnit(part) ?? letterUnit(part)));
}

function onlyUnitOf(found: (TemperatureUnit | undefined)[]): TemperatureUnit | undefined {
  const units = new Set(found.filter(Boolean));
  return units.size === 1 ? [...units][0] : undefined;
}
