import {
  addHours,
  type Check,
  CURING_RULES,
  type Instant,
  LimitBook,
  type Phrase,
  say,
  worstOf,
} from '@castbook/engine';
import type { DueWork, GateCondition, GateQuestion, PourFile } from '../core';
import { castPlanOf, pourLimits, releasedAt } from '../pours';
import { bedRemovalConditions } from './bed-removal';
import { cureChannelsOf } from './channels';
import { judgeCure } from './judge-cure';
import { cureReadingKind } from './kinds';
import { shippingWaitConditions } from './shipping-wait';
import { firstReportsOf } from './verdict';

const CURE = {
  key: 'cure',
  title: 'Cure within its limits',
  task: 'Record the cure',
  takesTime: true,
  step: 'curing',
} as const;
const MAX_CHECKS_TOLD = 3;

/** "Peak temperature, Live end: 165 °F (at most 158 °F). Hottest at …" */
export function cureCheckInWords({ title, subject, measured, lower, upper, note }: Check): Phrase {
  const what = subject ? `${title}, ${subject}` : title;
  if (!measured) return say`${what}: ${note ?? 'not known.'}`;
  const isLow = lower && (!upper || measured.value < lower.value);
  const limit = isLow ? say` (at least ${lower})` : upper && say` (at most ${upper})`;
  return say`${what}: ${measured}${limit ?? ''}.${note ? say` ${note}` : ''}`;
}

function whatIsWrong(checks: Check[]): Phrase | undefined {
  const wrong = (['fail', 'incomplete'] as const).flatMap((verdict) =>
    checks.filter((check) => check.verdict === verdict),
  );
  if (wrong.length === 0) return undefined;
  const told = wrong.slice(0, MAX_CHECKS_TOLD).map(cureCheckInWords);
  const untold = wrong.length - told.length;
  if (untold > 0) told.push(say`And ${untold} more.`);
  return told.flatMap((phrase, index) => (index > 0 ? [' ', ...phrase] : phrase));
}

/** The release gate judges the cure as if it ended at the gate's time. */
function releaseConditions({ whole: file }: PourFile, at: Instant): GateCondition[] {
  const released = releasedAt(file);
  const counted = castPlanOf(file).ambientCure ? ['concrete', 'air'] : ['concrete'];
  const hasReadings = cureChannelsOf(file).some(({ placement }) => counted.includes(placement));
  const cure = hasReadings && judgeCure(file, released && released < at ? released : at);
  if (!cure) {
    const detail = hasReadings
      ? say`The time of placing is not recorded.`
      : say`No temperature of the concrete is recorded.`;
    return [{ ...CURE, verdict: 'incomplete', detail }];
  }

  const { checks, verdict = 'incomplete' } = cure.judgement;
  const unfailed = checks.map((check) => (check.verdict === 'fail' ? 'pass' : check.verdict));
  return [
    {
      ...CURE,
      verdict,
      detail: whatIsWrong(checks),
      failures: firstReportsOf(cure.excursions, file),
      verdictOtherwise: worstOf(unfailed),
    },
  ];
}

export function cureConditions(
  { gate, at, pieceId }: GateQuestion,
  file: PourFile,
): GateCondition[] {
  if (gate === 'release') return releaseConditions(file, at);
  if (gate !== 'ship' || !pieceId) return [];
  return [...bedRemovalConditions(file, pieceId), ...shippingWaitConditions(file, pieceId, at)];
}

/** A cure that is read by hand needs its next reading before a gap opens. */
export function nextReadingDue(file: PourFile): DueWork[] {
  const last = file.latest(cureReadingKind);
  const isLogged = cureChannelsOf(file).some(({ logged }) => logged.length > 0);
  if (!last || isLogged || releasedAt(file) || castPlanOf(file).ambientCure) return [];
  const hours = new LimitBook(pourLimits(file)).band(CURING_RULES.coverage.id)?.upper?.value;
  if (hours === undefined) return [];
  const dueAt = addHours(last.measuredAt, hours);
  return [{ key: 'cure-reading', title: 'Read the cure temperature', step: 'curing', dueAt }];
}
