import type { Frequency } from '@castbook/contracts';
import { type Day, dayOf, formatDay, type Instant, type Phrase, say } from '@castbook/engine';
import type { CheckSummary, Definitions } from '../core';
import { frequencyAt, nextDueOn } from '../routine/frequency';
import { routineFrequencyKind, type SetFrequency } from '../routine/kinds';
import { calibrationDaysOf, outOfToleranceSince } from './checks';
import { type Instrument, instrumentKind } from './kinds';

export interface InstrumentStanding {
  instrument: Instrument;
  /** The latest that was not taken back, with its time and its verdict. */
  lastCheck?: CheckSummary;
  /** Set from a failed check until a later one passes, even if the failed one was corrected. */
  outOfToleranceSince?: Instant;
  frequency: Frequency;
  /** When the routine wants its next check. */
  checkDueOn?: Day;
  /** That day or its certificate's, whichever comes first. */
  dueOn?: Day;
}

function instrumentStanding(
  instrument: Instrument,
  frequencies: SetFrequency[],
  timeZone: string,
  at: Instant,
): InstrumentStanding {
  const { id, data, since, checks = [] } = instrument;
  const lastCheck = checks.findLast((check) => !check.isTakenBack && check.at <= at);
  const lastDoneOn = [
    ...calibrationDaysOf(instrument, timeZone).filter((day) => day <= dayOf(at, timeZone)),
    ...(lastCheck ? [dayOf(lastCheck.at, timeZone)] : []),
  ]
    .sort()
    .at(-1);
  const frequency = frequencyAt(frequencies, data.type, id, at);
  const checkDueOn = nextDueOn(frequency, lastDoneOn ?? dayOf(since ?? at, timeZone));
  return {
    instrument,
    lastCheck,
    outOfToleranceSince: outOfToleranceSince(checks, at),
    frequency,
    checkDueOn,
    dueOn: [checkDueOn, data.dueOn].sort()[0],
  };
}

/** The flags for work done with an instrument that had failed its check, or was late for one. */
export function checkFlags(id: string, at: Instant, known: Definitions, zone: string): Phrase[] {
  const instrument = known.find(instrumentKind, id);
  if (!instrument?.checks) return [];
  const { name } = instrument;
  const standing = instrumentStanding(instrument, known.inUse(routineFrequencyKind), zone, at);
  const { checkDueOn, outOfToleranceSince: failedAt } = standing;
  const flags: Phrase[] = [];
  if (failedAt) {
    const failedOn = formatDay(dayOf(failedAt, zone));
    flags.push(say`${name} failed its check on ${failedOn}, and had not passed one since.`);
  }
  if (checkDueOn && checkDueOn < dayOf(at, zone)) {
    flags.push(say`${name} was due for a check on ${formatDay(checkDueOn)}.`);
  }
  return flags;
}

/** A tablet's clock may run a little ahead, and a check that it has just sent counts at once. */
export function presentStanding(
  instrument: Instrument,
  frequencies: SetFrequency[],
  timeZone: string,
  now: Instant,
): InstrumentStanding {
  const times = (instrument.checks ?? []).flatMap(({ at, failedAt }) => [at, failedAt ?? at]);
  const latest = times.reduce((a, b) => (a > b ? a : b), now);
  return instrumentStanding(instrument, frequencies, timeZone, latest);
}
