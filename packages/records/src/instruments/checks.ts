import { type Day, dayOf, type Instant } from '@castbook/engine';
import { type CheckSummary, originalIdOf, type PlantRecord, verdictOf } from '../core';
import type { Instrument } from './kinds';

/** Sums each check up from all its versions, which are in order of arrival. */
export function summariesOfChecks(versions: PlantRecord[]): CheckSummary[] {
  const summaries = new Map<string, CheckSummary>();
  for (const version of versions) {
    const { measuredAt: at, body } = version;
    const id = originalIdOf(version);
    const before = summaries.get(id);
    const verdict = verdictOf(version);
    const failures = [before?.failedAt ?? [], verdict === 'fail' ? at : []].flat();
    summaries.set(id, {
      id,
      at,
      verdict,
      isTakenBack: (body.data as { retired?: boolean }).retired === true,
      earliestAt: before && before.earliestAt < at ? before.earliestAt : at,
      failedAt: failures.sort().at(-1),
    });
  }
  return [...summaries.values()].sort((a, b) => a.at.localeCompare(b.at));
}

/** When it failed, unless another check has passed since. No correction of either ends that. */
export function outOfToleranceSince(checks: CheckSummary[], at: Instant): Instant | undefined {
  const passes = checks.filter(
    (check) => check.verdict === 'pass' && !check.failedAt && !check.isTakenBack && check.at <= at,
  );
  return checks
    .flatMap(({ failedAt }) => failedAt ?? [])
    .filter((failedAt) => failedAt <= at && !passes.some(({ earliestAt }) => earliestAt > failedAt))
    .sort()[0];
}

/** The days on which its certificates say that it was calibrated, less those corrected since. */
export function calibrationDaysOf(instrument: Instrument, timeZone: string): Day[] {
  const { since, data, versions = [{ receivedAt: since, data }] } = instrument;
  let days: Day[] = [];
  for (const { receivedAt, data: version } of versions) {
    const day = version.calibratedOn;
    if (!day || (receivedAt && day > dayOf(receivedAt, timeZone))) continue;
    days = [...days.filter((earlier) => earlier < day), day];
  }
  return days;
}
