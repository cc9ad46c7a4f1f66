import { type Band, type Citation, type Limit, LimitBook, type Rule } from '../limits';
import { addHours, hoursBetween, type Instant, roundTo, say } from '../quantities';
import { factsOfMember, type Member } from '../sections';
import { check, type Check, citationOf } from '../verdicts';
import { CAMBER_RULES } from './rules';

function bandFor(
  rule: Rule,
  member: Member,
  limits: readonly Limit[],
  newLayout = false,
): Band | undefined {
  return new LimitBook(limits).band(rule.id, { ...factsOfMember(member), newLayout });
}

interface Batch {
  member: Member;
  pieces: number;
  newLayout: boolean;
}

function sampleSize(
  rule: Rule,
  { member, pieces, newLayout }: Batch,
  limits: readonly Limit[],
): number {
  const percent = bandFor(rule, member, limits, newLayout)?.lower?.value ?? 0;
  return Math.min(pieces, roundTo((pieces * percent) / 100, 1, 'up'));
}

/** How many of a day's `pieces` of one product need a camber reading at release. */
export function camberSampleSize(batch: Batch, limits: readonly Limit[]): number {
  return sampleSize(CAMBER_RULES.sample, batch, limits);
}

/** How many need a sweep reading at removal from the bed: as many as need camber, at the least. */
export function sweepSampleSize(batch: Batch, limits: readonly Limit[]): number {
  return Math.max(
    sampleSize(CAMBER_RULES.sweepSample, batch, limits),
    camberSampleSize(batch, limits),
  );
}

/** When a reading is wanted, and who wants it. */
export interface CamberDeadline extends Citation {
  rule: string;
  stage: 'release' | 'storage' | 'shipping';
  /** The first moment at which a reading counts, where there is one. */
  from?: Instant;
  by: Instant;
}

/**
 * The readings of one piece that have a time. The one at release is due only if the piece is in
 * the day's sample, and the one before shipping is listed once `shipAt` is planned.
 */
export function camberDeadlines(
  { member, releasedAt, shipAt }: { member: Member; releasedAt: Instant; shipAt?: Instant },
  limits: readonly Limit[],
): CamberDeadline[] {
  const deadlines: CamberDeadline[] = [];
  const add = (limit: Limit, when: Pick<CamberDeadline, 'stage' | 'from' | 'by'>): void => {
    deadlines.push({ rule: limit.rule, ...when, ...citationOf(limit) });
  };

  const window = bandFor(CAMBER_RULES.releaseWindow, member, limits)?.upper;
  if (window)
    add(window.limit, {
      stage: 'release',
      from: releasedAt,
      by: addHours(releasedAt, window.value),
    });

  const stored = bandFor(CAMBER_RULES.storageCheck, member, limits)?.upper;
  if (stored) {
    const by = addHours(releasedAt, stored.value);
    if (!shipAt || shipAt > by) add(stored.limit, { stage: 'storage', by });
  }

  const { lower, upper } = bandFor(CAMBER_RULES.beforeShipping, member, limits) ?? {};
  const governing = upper ?? lower;
  if (governing && shipAt) {
    const from = upper && addHours(shipAt, -upper.value);
    add(governing.limit, { stage: 'shipping', from, by: addHours(shipAt, -(lower?.value ?? 0)) });
  }
  return deadlines;
}

export interface ShippingTimes {
  member: Member;
  placedAt?: Instant;
  shipAt: Instant;
  /** When each reading was taken. */
  camberReadAt: Instant[];
  sweepReadAt: Instant[];
}

function checkRecentReading(
  subject: string,
  readAt: Instant[],
  shipAt: Instant,
  band?: Band,
): Check[] {
  const rule = CAMBER_RULES.beforeShipping;
  const ages = readAt.map((at) => hoursBetween(at, shipAt)).filter((hours) => hours >= 0);
  const newestFirst = ages.sort((a, b) => a - b);
  const checks = newestFirst.flatMap((age) =>
    check(rule, band, age, { subject, outside: 'incomplete' }),
  );
  const best = checks.find((each) => each.verdict === 'pass') ?? checks[0];
  return best
    ? [best]
    : check(rule, band, undefined, { subject, note: say`${subject} has not been read.` });
}

/**
 * The ship gate's conditions of time: none, unless an agency sets them. One that is not met is
 * `incomplete`, because waiting or measuring again mends it.
 */
export function shippingTimeChecks(times: ShippingTimes, limits: readonly Limit[]): Check[] {
  const { member, placedAt, shipAt } = times;
  const { shippingAge, beforeShipping } = CAMBER_RULES;
  const age = placedAt === undefined ? undefined : hoursBetween(placedAt, shipAt);
  const window = bandFor(beforeShipping, member, limits);
  return [
    ...check(shippingAge, bandFor(shippingAge, member, limits), age, { outside: 'incomplete' }),
    ...checkRecentReading('Camber', times.camberReadAt, shipAt, window),
    ...checkRecentReading('Sweep', times.sweepReadAt, shipAt, window),
  ];
}
