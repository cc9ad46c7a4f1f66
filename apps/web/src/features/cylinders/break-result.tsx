import {
  type Cylinder,
  cylinderLabelsOf,
  type PourFile,
  strengthOf,
  testsOfCylinder,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Figures } from '@/ui/figures';
import { projectOfTest, TestBadge, TestChecks } from './test-result';

/** A broken cylinder's strength, and how its test stands for each project. */
export function BreakResult({ file, cylinder }: { file: PourFile; cylinder: Cylinder }): ReactNode {
  const show = useShow();
  const strength = show.amount(strengthOf(file, cylinder), 'psi');
  return testsOfCylinder(file, cylinder).map((test) => {
    const { mean, required } = test.judgement.values;
    const meanFigure = { label: `Mean of ${cylinderLabelsOf(test)}`, value: show.value(mean) };
    const figures = [
      { label: 'Strength', value: strength },
      ...(test.cylinders.length > 1 ? [meanFigure] : []),
      { label: `Required ${projectOfTest(file, test)}`, value: show.value(required) },
    ];
    return (
      <div key={test.projectId} className="flex flex-col gap-2">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <Figures figures={figures} />
          <TestBadge test={test} large />
        </div>
        <TestChecks test={test} />
      </div>
    );
  });
}
