import { say } from '@castbook/engine';
import type { PourFile, Remark } from '../core';
import { linePiece, releasedAt } from '../pours';
import { cylindersOf } from './cylinders';
import { governingTests, hasPassed, releasingEstimateAt } from './standing';
import { cylinderLabelsOf, strengthTestsOf } from './tests';

function releasedByMaturity(file: PourFile, projectId: string): Remark[] {
  const tests = governingTests(file, projectId, 'release');
  const at = releasedAt(file) && releasingEstimateAt(file, projectId);
  if (!at || (tests.length > 0 && tests.every(hasPassed))) return [];
  const detail = say`By a project override, maturity stood in for a release test at ${{ at }}.`;
  return [{ title: 'Released by maturity', detail, isException: true, step: 'cylinders' }];
}

export function cylinderRemarks(file: PourFile, pieceId: string): Remark[] {
  const projectId = linePiece(file, pieceId).project.id;
  const discarded = cylindersOf(file).flatMap(({ label, discarded }): Remark[] =>
    discarded
      ? [{ title: `Cylinder ${label} discarded`, detail: [discarded.body.data.reason] }]
      : [],
  );
  const late = strengthTestsOf(file)
    .filter((test) => test.projectId === projectId && test.isLate)
    .map((test) => ({
      title: 'Broken after the design age',
      detail: say`${cylinderLabelsOf(test)}.`,
    }));
  return [...releasedByMaturity(file, projectId), ...discarded, ...late];
}
