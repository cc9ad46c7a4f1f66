import type { Duty, Frequency, MissedWork } from '@castbook/contracts';
import { type Day, daysAfter } from '@castbook/engine';
import { frequencyInWords, nextDueOn } from './frequency';
import type { Obligation, Terms } from './obligations';

export interface RoutineFacts {
  obligations: Obligation[];
  /** By the item's key. Of the days before those asked about, only the last one matters. */
  doneOn: ReadonlyMap<string, Day[]>;
  productionDays: ReadonlySet<Day>;
  today: Day;
}

export interface Schedule {
  /** Every item that is in use today. */
  duties: Duty[];
  /** The earliest first. Today is never missed, since it is not over. */
  missed: MissedWork[];
}

/** A duty as it stands on a day, after any work that it does not know of yet. */
export function dutyOn(
  duty: Omit<Duty, 'isDue'>,
  { today, productionDays }: Pick<RoutineFacts, 'today' | 'productionDays'>,
  alsoDoneOn: Day[] = [],
): Duty {
  const { frequency } = duty;
  const days = [duty.lastDoneOn ?? [], alsoDoneOn].flat().filter((day) => day <= today);
  const lastDoneOn = days.sort().at(-1);
  const isDoneToday = lastDoneOn === today;
  if (frequency.every === 'production-day') {
    const isDue = productionDays.has(today) && !isDoneToday;
    return { ...duty, lastDoneOn, dueOn: isDue ? today : undefined, isDue };
  }
  const dueOn = lastDoneOn ? nextDueOn(frequency, lastDoneOn) : duty.dueOn;
  const isNear = dueOn !== undefined && (!lastDoneOn || dueOn <= daysAfter(today, 1));
  return { ...duty, lastDoneOn, dueOn, isDue: isNear && !isDoneToday };
}

/** Those with which the day began, and any that came during it. */
function termsDuring(terms: Terms[], day: Day): (Frequency | undefined)[] {
  const atDawn = terms.findLast(({ from }) => from < day);
  return [atDawn, ...terms.filter(({ from }) => from === day)].map((each) => each?.frequency);
}

/** A day is missed only if the work was owed from its start to its end, so no change reaches back. */
function missedOf(
  { item, terms }: Obligation,
  doneOn: Day[],
  { productionDays }: RoutineFacts,
  [from, to]: [Day, Day],
): MissedWork[] {
  const began = terms[0]?.from;
  if (!began) return [];
  const first = from > began ? from : began;
  const done = new Set(doneOn);
  let countedFrom = doneOn.findLast((day) => day < first) ?? began;
  const isOwed = (frequency: Frequency | undefined, day: Day): boolean => {
    if (frequency?.every === 'production-day') return productionDays.has(day);
    const dueOn = frequency && nextDueOn(frequency, countedFrom);
    return dueOn !== undefined && dueOn <= day;
  };

  const gaps: MissedWork[] = [];
  let open: MissedWork | undefined;
  for (let day = first; day <= to; day = daysAfter(day, 1)) {
    if (done.has(day)) {
      [countedFrom, open] = [day, undefined];
      continue;
    }
    const during = termsDuring(terms, day);
    const frequency = during.at(-1);
    if (!frequency || !during.every((each) => isOwed(each, day))) {
      // A day with no production does not end a run of production days.
      if (productionDays.has(day) || frequency?.every !== 'production-day') open = undefined;
      continue;
    }
    if (!open || frequencyInWords(open.frequency) !== frequencyInWords(frequency)) {
      open = { ...item, frequency, days: [] };
      gaps.push(open);
    }
    open.days.push(day);
  }
  return gaps;
}

function dutyOf({ item, terms }: Obligation, doneOn: Day[], facts: RoutineFacts): Duty[] {
  const [first] = terms;
  const frequency = terms.findLast(({ from }) => from <= facts.today)?.frequency;
  if (!first || !frequency) return [];
  return [dutyOn({ ...item, frequency, dueOn: nextDueOn(frequency, first.from) }, facts, doneOn)];
}

/** What is due today, and what was missed between two days, by the routine as it stood on each. */
export function scheduleOf(facts: RoutineFacts, from: Day, to: Day): Schedule {
  const last = to < facts.today ? to : daysAfter(facts.today, -1);
  const schedule: Schedule = { duties: [], missed: [] };
  for (const obligation of facts.obligations) {
    const recorded = facts.doneOn.get(obligation.item.key) ?? [];
    const doneOn = [...recorded, ...obligation.certifiedOn].sort();
    schedule.duties.push(...dutyOf(obligation, doneOn, facts));
    schedule.missed.push(...missedOf(obligation, doneOn, facts, [from, last]));
  }
  schedule.missed.sort((a, b) => String(a.days[0]).localeCompare(String(b.days[0])));
  return schedule;
}

/** Those that are due, the earliest first. */
export function dueAmong(duties: Duty[]): Duty[] {
  return duties
    .filter(({ isDue }) => isDue)
    .sort((a, b) => String(a.dueOn).localeCompare(String(b.dueOn)));
}
