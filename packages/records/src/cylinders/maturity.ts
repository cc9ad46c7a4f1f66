import { maturityEstimateSchema, valuesOf } from '@castbook/contracts';
import {
  HOUR_MS,
  type Instant,
  judge,
  maturityReached,
  quantity,
  readTable,
  Refusal,
  strengthByMaturity,
} from '@castbook/engine';
import { type PourFile, pourKind, type PourKind, type RecordOf, verdictOf } from '../core';
import { cureChannelsOf, readingsOf } from '../curing/channels';
import { mixOf, placedAt } from '../pours';
import { strengthRequirement } from './requirement';

/** The coolest sensor's, by the pour's own log. Undefined if it has no readings by then. */
function loggedMaturityAt(file: PourFile, at: Instant): number | undefined {
  const [from, to] = [Date.parse(placedAt(file) ?? at), Date.parse(at)];
  const settings = valuesOf(mixOf(file).data.maturity);
  const reached = cureChannelsOf(file)
    .filter(({ placement }) => placement === 'concrete')
    .map((channel) => [...readingsOf(file, channel).filter((time) => time >= from && time <= to)])
    .filter((readings) => readings.length > 1)
    .map((readings) => readings.toSorted((a, b) => a[0] - b[0]));
  // A sensor that was lost says nothing of the hours after it.
  const end = Math.max(...reached.map((readings) => readings.at(-1)?.[0] ?? 0));
  const lasting = reached.filter((readings) => (readings.at(-1)?.[0] ?? 0) >= end - HOUR_MS);
  const factors = lasting.flatMap(
    (readings) => maturityReached(readings, settings)?.temperatureTimeFactor ?? [],
  );
  return factors.length > 0 ? Math.min(...factors) : undefined;
}

/** Passes only with the project's override and enough tests behind the mix's curve. */
export const maturityEstimateKind: PourKind<typeof maturityEstimateSchema> = pourKind({
  name: 'maturity-estimate',
  title: 'Strength from maturity',
  route: 'maturity-estimates',
  permission: 'measure',
  step: 'cylinders',
  schema: maturityEstimateSchema,
  projectOf: ({ projectId }) => projectId,
  judge({ data, measuredAt }, file) {
    const curve = valuesOf(mixOf(file).data.strengthCurve);
    if (!curve) throw new Refusal('maturity', 'The mix has no curve of strength from maturity.');
    const table = curve.points.map(({ maturity, strength }) => [maturity, strength] as const);
    // Past the curve's end no further gain is assumed, and before its start no strength at all.
    const greatest = Math.max(...table.map(([maturity]) => maturity));
    const logged = loggedMaturityAt(file, measuredAt) ?? Infinity;
    const estimated = quantity(
      readTable(table, Math.min(data.maturity.value, logged, greatest)) ?? 0,
      'psi',
    );
    const { required, limits } = strengthRequirement(file, data.projectId, 'release');
    return judge(
      strengthByMaturity,
      { required, estimated, correlationTests: curve.tests },
      limits,
    );
  },
  // It is a forecast and no test. The release gate waits for a passing one, or for cylinders.
  routineAnswer: () => ({ state: 'answered' }),
});

/** A project's latest estimate, if it may stand in for a release test. */
export function passingEstimate(
  file: PourFile,
  projectId: string,
): RecordOf<typeof maturityEstimateKind> | undefined {
  const latest = file
    .current(maturityEstimateKind)
    .findLast((each) => each.projectId === projectId);
  return verdictOf(latest) === 'pass' ? latest : undefined;
}
