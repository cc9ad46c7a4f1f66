import { TOLERANCE_RULES } from '../inspections';
import { type Band, type Edge, type LimitBook, mapBand, type Rule } from '../limits';
import { say } from '../quantities';
import { Refusal } from '../refusal';
import { factsOfMember } from '../sections';
import { check, type Check } from '../verdicts';
import type { CamberReadingInput } from './reading-input';
import { CAMBER_RULES } from './rules';

interface Cambers {
  measured?: number;
  expected?: number;
}

/** A limit that is a departure from a camber, which must be known to judge by it. */
function checkAround(
  rule: Rule,
  band: Band | undefined,
  target?: number,
  measured?: number,
): Check[] {
  if (!band) return [];
  if (target !== undefined) {
    return check(
      rule,
      mapBand(band, (allowed) => target + allowed),
      measured,
    );
  }
  const note = say`There is no design camber for this stage to compare it with.`;
  return check(rule, { limits: band.limits }, measured, { note });
}

/** A limit that is a departure from the plans' bounds. An agency needs both of them. */
function checkWithinBounds(
  input: CamberReadingInput,
  agencyBand: Band | undefined,
  limits: LimitBook,
  measured?: number,
): Check[] {
  const { lower, upper } = input.bounds ?? {};
  if (lower !== undefined && upper !== undefined && lower > upper) {
    throw new Refusal('bounds.lower', 'The lower bound is above the upper.');
  }
  if (!agencyBand && lower === undefined && upper === undefined) return [];

  const rule = agencyBand ? CAMBER_RULES.agencyBounds : CAMBER_RULES.planBounds;
  const band = agencyBand ?? limits.band(rule.id);
  if (!band) return [];
  const from = (bound?: number, edge?: Edge): Edge | undefined =>
    bound === undefined ? undefined : edge && { ...edge, value: bound + edge.value };
  const known = { ...band, lower: from(lower, band.lower), upper: from(upper, band.upper) };
  const checks = check(rule, known, measured);

  const lacksBound = (band.lower && !known.lower) || (band.upper && !known.upper);
  if (!agencyBand || !lacksBound) return checks;
  const note = say`Give the mark the lower and upper camber bounds from the plans.`;
  return checks.map((each) =>
    each.verdict === 'fail' ? each : { ...each, verdict: 'incomplete', note },
  );
}

/** A gross departure from the prediction fails on any side that no bound covers. */
function guardCheck(
  input: CamberReadingInput,
  bounded: Check[],
  limits: LimitBook,
  { measured, expected }: Cambers,
): Check[] {
  const [hasLower, hasUpper] = [
    bounded.some(({ lower }) => lower),
    bounded.some(({ upper }) => upper),
  ];
  if ((hasLower && hasUpper) || (!input.prediction && input.design === undefined)) return [];
  const rule = CAMBER_RULES.guard;
  const times = limits.band(rule.id)?.upper;
  if (!times) return [];
  const atRelease = { ...factsOfMember(input.member), stage: 'release' };
  const tolerance = limits.band('product.camber', atRelease);
  if (!tolerance?.lower || !tolerance.upper) return [];
  const widened = ({ value }: Edge): Edge => ({ ...times, value: value * times.value });
  const band = {
    lower: hasLower ? undefined : widened(tolerance.lower),
    upper: hasUpper ? undefined : widened(tolerance.upper),
    limits: [times.limit],
  };
  return checkAround({ ...rule, unit: 'in' }, band, expected, measured);
}

/** None where nothing limits camber at this stage. `expected` is the design or calculated camber. */
export function camberChecks(
  input: CamberReadingInput,
  limits: LimitBook,
  { measured, expected }: Cambers = {},
): Check[] {
  const facts = { ...factsOfMember(input.member), stage: input.stage };
  if (input.stage === 'release') {
    const rule = TOLERANCE_RULES['product.camber'];
    const band = limits.band(rule.id, facts);
    // The manual leaves a plank's camber to each project, and most projects set no figure.
    const isLimited = band?.limits.some(({ lower, upper }) => (lower ?? upper) !== undefined);
    return isLimited ? checkAround(rule, band, expected, measured) : [];
  }
  const { agencyBounds, slabForming } = CAMBER_RULES;
  const bounded = [
    ...checkWithinBounds(input, limits.band(agencyBounds.id, facts), limits, measured),
    ...checkAround(slabForming, limits.band(slabForming.id, facts), input.design, measured),
  ];
  return [...bounded, ...guardCheck(input, bounded, limits, { measured, expected })];
}
