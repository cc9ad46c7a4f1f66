import type { Duty, MissedWork, RoutineItem } from '@castbook/contracts';
import { type Day, dayOf, daysAfter, formatDay } from '@castbook/engine';
import type { Stockpile } from '../aggregates';
import { type PlantRecord, verdictOf } from '../core';
import { instrumentCheckKind, type InstrumentStanding } from '../instruments';
import { LAB_KINDS } from '../lab';
import { frequencyInWords } from '../routine';
import type { ReadinessFinding } from './readiness';

export interface GradedStockpile {
  stockpile: Stockpile;
  /** The latest first. */
  analyses: PlantRecord[];
}

/** Only a later pass answers a failure. A test that is incomplete does not. */
export function failedResultFindings(
  stockpiles: GradedStockpile[],
  instruments: InstrumentStanding[],
  timeZone: string,
): ReadinessFinding[] | undefined {
  const isAnyTested =
    stockpiles.some(({ analyses }) => analyses.length > 0) ||
    instruments.some(({ lastCheck, outOfToleranceSince }) => lastCheck ?? outOfToleranceSince);
  if (!isAnyTested) return undefined;
  const failedOn = (at: string): string => `Failed ${formatDay(dayOf(at, timeZone))}`;

  const ofStockpiles = stockpiles.flatMap(({ stockpile: { name }, analyses }) => {
    const last = analyses.find((analysis) => verdictOf(analysis) !== 'incomplete');
    if (!last || verdictOf(last) === 'pass') return [];
    const title = 'Out of grading, with no passing test since';
    return { title, name, detail: failedOn(last.measuredAt), href: '/lab/aggregates/' };
  });
  const ofInstruments = instruments.flatMap(({ instrument: { name }, outOfToleranceSince }) => {
    if (!outOfToleranceSince) return [];
    const title = 'Out of tolerance, with no passing check since';
    return { title, name, detail: failedOn(outOfToleranceSince), href: '/lab/instruments/' };
  });
  return [...ofStockpiles, ...ofInstruments];
}

function itemOf({ kind, subject }: RoutineItem): Pick<ReadinessFinding, 'name' | 'href'> {
  const tab = LAB_KINDS.find(({ name }) => name === kind)?.lab.tab ?? 'routine';
  return { name: subject, href: `/lab/${tab}/` };
}

function daysInWords({ days, frequency }: MissedWork): string {
  const [first, last] = [days[0], days.at(-1)].map((day) => formatDay(day ?? ''));
  const span = days.length > 1 ? `${first} to ${last}` : `${first}`;
  if (frequency.every !== 'production-day') {
    return `Overdue ${span} (${frequencyInWords(frequency).toLowerCase()})`;
  }
  return days.length > 1 ? `${days.length} production days, ${span}` : span;
}

export function missedFinding(missed: MissedWork): ReadinessFinding {
  return { ...itemOf(missed), title: `Missed: ${missed.title}`, detail: daysInWords(missed) };
}

/** `duties` are all that the routine asks for, due or not. */
export function routineFindings(
  duties: Duty[],
  missed: MissedWork[],
  today: Day,
): ReadinessFinding[] | undefined {
  if (duties.length + missed.length === 0) return undefined;
  const isStillOwed = ({ key, days }: MissedWork): boolean =>
    days.at(-1) === daysAfter(today, -1) &&
    duties.some((duty) => duty.key === key && duty.dueOn !== undefined && duty.dueOn < today);
  // A check that is due, or still overdue, is listed with the calibrations.
  const isCheck = ({ kind }: RoutineItem): boolean => kind === instrumentCheckKind.name;
  const due = duties
    .filter((duty) => duty.isDue && !isCheck(duty))
    .filter(({ key }) => !missed.some((each) => each.key === key && isStillOwed(each)))
    .map((duty) => ({
      ...itemOf(duty),
      title: `Due: ${duty.title}`,
      detail: `By ${formatDay(duty.dueOn ?? today)}`,
      isWarning: true,
    }));
  return [
    ...missed.filter((each) => !isCheck(each) || !isStillOwed(each)).map(missedFinding),
    ...due,
  ];
}
