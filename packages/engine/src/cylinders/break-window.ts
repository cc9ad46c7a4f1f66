import type { Citation, LimitBook } from '../limits';
import {
  addHours,
  atMost,
  type Duration,
  hoursBetween,
  type Instant,
  quantity,
  roundTo,
} from '../quantities';
import { citationOf } from '../verdicts';
import { STRENGTH_RULES } from './rules';
import type { StrengthTestInput } from './test-input';

const A_DAY = quantity(1, 'd');

export const USUAL_DESIGN_AGE = quantity(28, 'd');

/** When a cylinder should be broken. Both ends are included. */
export interface BreakWindow extends Citation {
  dueAt: Instant;
  opensAt: Instant;
  closesAt: Instant;
}

/** `24 hours`, `28 days`: how an age is named, in words and in a limit's condition. */
export function testAgeName(age: Duration): string {
  const hours = roundTo(age, 0.01);
  return hours > A_DAY && hours % A_DAY === 0 ? `${hours / A_DAY} days` : `${hours} hours`;
}

/** Undefined at an age for which no specification in force gives a window. */
export function breakWindow(
  castAt: Instant,
  testAge: Duration,
  limits: LimitBook,
): BreakWindow | undefined {
  const band = limits.band(STRENGTH_RULES.ageWindow.id, { testAge: testAgeName(testAge) });
  if (!band?.lower || !band.upper) return undefined;
  return {
    dueAt: addHours(castAt, testAge),
    opensAt: addHours(castAt, testAge + band.lower.value),
    closesAt: addHours(castAt, testAge + band.upper.value),
    ...citationOf(band.upper.limit),
  };
}

/** Which side of the design age's window a test's last break lies on. Zero is inside it. */
function sideOfDesignAge(input: StrengthTestInput, limits: LimitBook): number {
  const { castAt, testAge, designAge = USUAL_DESIGN_AGE } = input;
  const times = input.specimens.flatMap((specimen) => specimen.brokenAt ?? []);
  const lastBreak = times.sort().at(-1);
  if (!castAt || !lastBreak) return testAge !== undefined && !atMost(designAge, testAge) ? -1 : 0;

  const window = breakWindow(castAt, designAge, limits);
  if (!window) return roundTo(hoursBetween(castAt, lastBreak), A_DAY) - roundTo(designAge, A_DAY);
  if (lastBreak < window.opensAt) return -1;
  return lastBreak > window.closesAt ? 1 : 0;
}

/** Design cylinders broken before the design strength is due, so that a low result proves nothing. */
export function isEarlyBreak(input: StrengthTestInput, limits: LimitBook): boolean {
  return input.purpose === 'design' && sideOfDesignAge(input, limits) < 0;
}

/** Design cylinders broken after the design strength was due, so that a pass proves nothing. */
export function isLateBreak(input: StrengthTestInput, limits: LimitBook): boolean {
  return input.purpose === 'design' && sideOfDesignAge(input, limits) > 0;
}

/** When a break at this age is in time: within its window or, where it has none, on its day. */
export function timeToBreak(
  castAt: Instant,
  testAge: Duration,
  limits: LimitBook,
): Pick<BreakWindow, 'opensAt' | 'closesAt'> {
  const onTheDay = {
    opensAt: addHours(castAt, testAge - A_DAY / 2),
    closesAt: addHours(castAt, testAge + A_DAY / 2),
  };
  return breakWindow(castAt, testAge, limits) ?? onTheDay;
}
