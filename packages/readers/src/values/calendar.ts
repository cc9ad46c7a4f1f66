import { DAY_MS } from '@castbook/engine';

export const DATE_ORDERS = ['mdy', 'dmy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date as written: its midnight, counted as if in UTC, under each order that it can be in. */
export interface WrittenDate {
  text: string;
  midnights: Partial<Record<DateOrder, number>>;
  namesMonth: boolean;
}

/** English, German, French, Spanish and Italian. */
const MONTHS = [
  /^(jan(uary?|v|vier)?|ene(ro)?|gen(naio)?)$/,
  /^(feb(ruary?|rero|braio)?|f[eé]v(r|rier)?)$/,
  /^(mar(ch|s|zo)?|m[aä]rz|mär|mrz)$/,
  /^(apr(il|ile)?|avr(il)?|abr(il)?)$/,
  /^(mayo?|mai|mag(gio)?)$/,
  /^(jun(e|io?)?|juin|giu(gno)?)$/,
  /^(jul(y|io?)?|juil(let)?|lug(lio)?)$/,
  /^(aug(ust)?|ao[uû]t?|ago(sto)?)$/,
  /^(sep(t|tember|tembre|tiembre)?|set(tembre)?)$/,
  /^(o[ck]t(ober|obre|ubre)?|ott(obre)?)$/,
  /^nov(ember|embre|iembre)?$/,
  /^(d[eé][cz](ember|embre)?|dic(i?embre)?)$/,
];

const FILLERS = /\b((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|at|of|de)\b/g;
const THREE_PARTS = /^(\d{1,4}|\p{L}{3,10}) (\d{1,2}|\p{L}{3,10}) (\d{1,4})$/u;
const SERIAL_OF_1970 = 25_569;

/** Nothing, if the text is not a date in any order. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > 50) return undefined;
  const words = text
    .toLowerCase()
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(\d)(st|nd|rd|th)\b/, '$1')
    .replace(/^(\d+)([a-z]{3})(\d+)$/, '$1 $2 $3')
    .replace(FILLERS, '')
    .replace(/[-–/.,\s年月日]+/g, ' ');
  const [, first, second, third] = THREE_PARTS.exec(words.trim()) ?? [];
  if (!first || !second || !third) return undefined;

  const readings = {
    mdy: midnightOf(third, first, second),
    dmy: midnightOf(third, second, first),
    ymd: midnightOf(first, second, third),
  };
  const possible = DATE_ORDERS.filter((order) => readings[order] !== undefined);
  const [only] = possible;
  if (!only) return undefined;

  // Such a date says the same whatever the order of its neighbours.
  const namesMonth = /\D/.test(first + second);
  const isPlain = possible.length === 1 && (namesMonth || first.length === 4);
  const midnights: WrittenDate['midnights'] = {};
  for (const order of isPlain ? DATE_ORDERS : possible) {
    midnights[order] = readings[isPlain ? only : order];
  }
  return { text, midnights, namesMonth };
}

function midnightOf(yearText: string, monthText: string, dayText: string): number | undefined {
  if (!/^(19|20)?\d\d$/.test(yearText) || !/^\d\d?$/.test(dayText)) return undefined;
  let year = Number(yearText);
  if (year < 100) year += year < 70 ? 2000 : 1900;
  const month = /^\d\d?$/.test(monthText)
    ? Number(monthText) - 1
    : MONTHS.findIndex((name) => name.test(monthText));
  const midnight = Date.UTC(year, month, Number(dayText));
  return new Date(midnight).getUTCMonth() === month ? midnight : undefined;
}

/** The orders in which every one of the dates exists. */
export function ordersFitting(dates: WrittenDate[]): DateOrder[] {
  return DATE_ORDERS.filter((order) => dates.every((date) => order in date.midnights));
}

export function readAlike(dates: WrittenDate[], orders: DateOrder[]): boolean {
  return dates.every((date) => new Set(orders.map((order) => date.midnights[order])).size === 1);
}

/** An Excel serial date, to the second, counted as if in UTC. */
export function wallClockOfSerial(serial: number): number {
  return Math.round(((serial - SERIAL_OF_1970) * DAY_MS) / 1000) * 1000;
}
