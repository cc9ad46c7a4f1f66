import { maturityEstimateSchema, valuesOf } from '@castbook/contracts';
import { judge, quantity, readTable, Refusal, strengthByMaturity } from '@castbook/engine';
import { pourKind, verdictOf, type PourFile, type PourKind, type RecordOf } from '../core';
import { mixOf } from '../pours';
import { strengthRequirement } from './requirement';

/** Passes only with the project's override and enough tests behind the mix's curve. */
export const maturityEstimateKind: PourKind<typeof maturityEstimateSchema> = pourKind({
  name: 'maturity-estimate',
  title: 'Strength from maturity',
  route: 'maturity-estimates',
  permission: 'measure',
  step: 'cylinders',
  schema: maturityEstimateSchema,
  projectOf: ({ projectId }) => projectId,
  judge({ data }, file) {
    const curve = valuesOf(mixOf(file).data.strengthCurve);
    if (!curve) throw new Refusal('maturity', 'The mix has no curve of strength from maturity.');
    const table = curve.points.map(({ maturity, strength }) => [maturity, strength] as const);
    // Past the curve's end no further gain is assumed, and before its start no strength at all.
    const greatest = Math.max(...table.map(([maturity]) => maturity));
    const estimated = quantity(
      readTable(table, Math.min(data.maturity.value, greatest)) ?? 0,
      'psi',
    );
    const { required, limits } = strengthRequirement(file, data.projectId, 'release');
    return judge(
      strengthByMaturity,
      { required, estimated, correlationTests: curve.tests },
      limits,
    );
  },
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
