import { say } from '@castbook/engine';
import type { PourFile, Remark } from '../core';
import { linePiece, releasedAt } from '../pours';
import { cylinderSetsOf, cylindersOf } from './cylinders';
import { sharedSetRemarks } from './shared-conditions';
import { governingTests, hasPassed, releasingEstimateAt, testsFor } from './standing';
import { cylinderLabelsOf, strengthTestsOf } from './tests';

function releasedByMaturity(file: PourFile, projectId: string): Remark[] {
  const tests = governingTests(file, projectId, 'release');
  const at = releasedAt(file) && releasingEstimateAt(file, projectId);
  if (!at || (tests.length > 0 && tests.every(hasPassed))) return [];
  const detail = say`By a project override, maturity stood in for a release test at ${{ at }}.`;
  return [{ title: 'Released by maturity', detail, isException: true, step: 'cylinders' }];
}

function onlyEarlyTests(file: PourFile, projectId: string): Remark[] {
  const tests = testsFor(file, projectId, 'design');
  if (!tests.some(hasPassed) || tests.some(({ isRoutine }) => !isRoutine)) return [];
  const detail = say`An earlier test reached the design strength.`;
  return [{ title: 'No test at the design age so far', detail }];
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
  const uncounted = cylinderSetsOf(file)
    .filter(({ isVoid }) => isVoid)
    .map(({ record: { body } }) => ({
      title: `Set ${body.data.letter} does not count`,
      detail: say`It is from load ${body.data.loadNumber}, which was turned away.`,
    }));
  return [
    ...releasedByMaturity(file, projectId),
    ...onlyEarlyTests(file, projectId),
    ...sharedSetRemarks(file),
    ...discarded,
    ...uncounted,
    ...late,
  ];
}
