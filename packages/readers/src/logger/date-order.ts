import { DAY_MS, HOUR_MS, Refusal } from '@castbook/engine';
import { DATE_ORDERS, ordersFitting, readAlike } from '../values/calendar';
import type { DateOrder, WrittenDate } from '../values/calendar';
import { usualInterval } from './interval';
import { at } from './number-list';
import { dayText } from './phrases';
import { datesIn, orderIn } from './preamble';
import type { Series } from './series';

const ORDER_NAMES = { mdy: 'month first', dmy: 'day first', ymd: 'year first' } as const;

export interface DateEvidence {
  dates: WrittenDate[];
  series: Series[];
  /** The preamble and the headings. */
  notes: string[];
  given?: DateOrder;
}

/** Narrows the possible orders by each kind of evidence in turn, and asks rather than guesses. */
export function settleDateOrder(evidence: DateEvidence, warnings: string[]): DateOrder {
  const { dates, series, notes, given } = evidence;
  let orders = ordersFitting(dates);
  const scores: ((order: DateOrder) => number)[] = [
    (order) => series.reduce((sum, each) => sum + steadyMidnights(each, dates, order), 0),
    (order) => Number(order === orderIn(notes)),
    (order) => preambleSupport(dates, notes, order),
    (order) => Number(order === given),
    // 15-Jun-18 is how Excel writes a date, day first.
    (order) => Number(order === 'dmy' && dates.every((date) => date.namesMonth)),
  ];
  for (const score of scores) {
    if (readAlike(dates, orders)) break;
    const scored = orders.map(score);
    orders = orders.filter((_, index) => scored[index] === Math.max(...scored));
  }

  const [order] = orders;
  if (!order) throw mixedOrders(dates);
  if (!readAlike(dates, orders)) throw question(dates, orders);
  if (given && !readAlike(dates, [order, given])) {
    warnings.push(
      `The file shows that its dates are ${ORDER_NAMES[order]}, not ${ORDER_NAMES[given]}, and they were read so.`,
    );
  }
  return order;
}

/** How often the date changes without a break in the logging. */
function steadyMidnights(series: Series, dates: WrittenDate[], order: DateOrder): number {
  const days = series.dates.view();
  const clocks = series.clocks.view();
  const interval = usualInterval(clocks) || DAY_MS;
  const longest = Math.max(3 * interval, interval + 2 * HOUR_MS);
  const wallClock = (index: number): number =>
    (dates[at(days, index)]?.midnights[order] ?? NaN) + at(clocks, index);

  let steady = 0;
  for (let index = 1; index < days.length; index++) {
    if (days[index] === days[index - 1]) continue;
    if (Math.abs(wallClock(index) - wallClock(index - 1)) <= longest) steady++;
  }
  return steady;
}

/** A date above the table shows the order by its own form, or by naming a day of the readings. */
function preambleSupport(dates: WrittenDate[], notes: string[], order: DateOrder): number {
  const formOf = ({ text }: WrittenDate): string => text.replace(/\d{4}/, 'Y').replace(/\d+/g, 'n');
  const forms = new Set(dates.map(formOf));
  const isNear = (midnight: number): boolean =>
    dates.some((date) => Math.abs((date.midnights[order] ?? NaN) - midnight) <= DAY_MS);

  return datesIn(notes).filter(({ date }) => {
    const midnight = date.midnights[order];
    if (midnight === undefined) return false;
    return (
      forms.has(formOf(date)) || (readAlike([date], ordersFitting([date])) && isNear(midnight))
    );
  }).length;
}

function question(dates: WrittenDate[], orders: DateOrder[]): Refusal {
  const doubtful = dates.find((date) => !readAlike([date], orders));
  const readings = orders.map(
    (order) => `${dayText(doubtful?.midnights[order] ?? 0)} (${ORDER_NAMES[order]})`,
  );
  const message = `The file does not show whether ${doubtful?.text} is ${readings.join(' or ')}.`;
  return new Refusal('dateOrder', message);
}

function mixedOrders(dates: WrittenDate[]): Refusal {
  const misfits = DATE_ORDERS.map(
    (order) => dates.find((date) => !(order in date.midnights))?.text,
  );
  const examples = [...new Set(misfits)].join(', ');
  return new Refusal('file', `The dates are not all in one order of day and month: ${examples}.`);
}
