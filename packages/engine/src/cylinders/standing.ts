import { type Citation, citeInWords, LimitBook, limitTerm } from '../limits';
import { addHours, type Duration, type Instant, inUnit, type Phrase, say } from '../quantities';
import { type Check, citationOf, type Judgement } from '../verdicts';
import { isEarlyBreak, isLateBreak } from './break-window';
import { STRENGTH_RULES } from './rules';
import type { StrengthTestInput } from './test-input';

/** A further test that a specification calls for after a low one. */
export interface Retest extends Citation {
  cylinders?: number;
  /** At once, unless given. */
  age?: Duration;
}

/** What a strength test's verdict means for the pour. */
export interface StrengthStanding {
  /** Enough specimens are broken. A test that is low and not complete is only low so far. */
  isComplete: boolean;
  isLow: boolean;
  /** A release break, or an early break of design cylinders: being low only means waiting. */
  isRoutine: boolean;
  /** Broken after the design age's window, and not as a retest that an agency allows. */
  isLate: boolean;
  /** A complete low test that is not routine, or cylinders of a size that is not allowed. */
  isNonconforming: boolean;
  retests: Retest[];
  /** Before then, a further break is a companion of these, and not a later test. */
  sittingEndsAt?: Instant;
}

const { count, mean, single, coreMean, coreSingle, cylinderSize, retest } = STRENGTH_RULES;
const COUNTS: string[] = [count.id, STRENGTH_RULES.loads.id];
const STRENGTHS: string[] = [mean.id, single.id, coreMean.id, coreSingle.id];

function retestsFor(input: StrengthTestInput, limits: LimitBook): Retest[] {
  const { purpose, earlierLowTests = 0 } = input;
  return limits
    .applying(retest.id, { purpose })
    .filter(({ upper }) => typeof upper === 'number' && earlierLowTests < upper)
    .map((limit) => ({
      cylinders: limitTerm(limit, 'cylinders'),
      age: limitTerm(limit, 'age') as Duration | undefined,
      ...citationOf(limit),
    }));
}

function isAllowedRetest(input: StrengthTestInput, limits: LimitBook): boolean {
  const { earlierLowTests = 0 } = input;
  if (earlierLowTests === 0) return false;
  return retestsFor({ ...input, earlierLowTests: earlierLowTests - 1 }, limits).length > 0;
}

function endOfSitting(input: StrengthTestInput, limits: LimitBook): Instant | undefined {
  const last = input.specimens
    .flatMap((specimen) => specimen.brokenAt ?? [])
    .sort()
    .at(-1);
  if (!last) return undefined;
  const sitting = limits.band(STRENGTH_RULES.sitting.id, { purpose: input.purpose })?.upper;
  // On a whole minute, so that the time which a screen shows is the true one.
  return sitting && `${addHours(last, sitting.value).slice(0, 16)}:00.000Z`;
}

export function standingOf(
  input: StrengthTestInput,
  checks: Check[],
  limits: LimitBook,
): StrengthStanding {
  const failed = checks.filter((each) => each.verdict === 'fail').map((each) => each.rule);
  const isComplete = checks.every((each) => !COUNTS.includes(each.rule) || each.verdict === 'pass');
  const isLow = failed.some((rule) => STRENGTHS.includes(rule));
  const isEarly = isEarlyBreak(input, limits);
  const isRoutine = isEarly || input.purpose === 'release';
  return {
    isComplete,
    isLow,
    isRoutine,
    isLate: isLateBreak(input, limits) && !isAllowedRetest(input, limits),
    isNonconforming: (isLow && isComplete && !isRoutine) || failed.includes(cylinderSize.id),
    retests: isLow && isComplete && !isEarly ? retestsFor(input, limits) : [],
    sittingEndsAt: endOfSitting(input, limits),
  };
}

/** Reads a judgement of `strengthTest`, fresh or stored. */
export function strengthStanding(judgement: Judgement<StrengthTestInput>): StrengthStanding {
  return standingOf(judgement.input, judgement.checks, new LimitBook(judgement.limits));
}

export function retestAdvice({ cylinders, age, ...citation }: Retest): Phrase {
  const when = age === undefined ? say`` : say` at ${inUnit(age, 'd')}`;
  const what = cylinders === undefined ? 'another set' : `${cylinders} more cylinders`;
  return say`The test is low: break ${what}${when} (${citeInWords(citation)}).`;
}
