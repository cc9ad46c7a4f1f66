import { useShow } from '@/data/hooks/session';
import { Figures } from '@/ui/figures';
import {
  borrowersOf,
  type Cylinder,
  cylinderLabelsOf,
  planOf,
  type PourFile,
  strengthOf,
  testsOfCylinder,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { ForOtherPours } from './other-pours';
import { projectOfTest, TestBadge, TestChecks } from './test-result';

interface ResultProps {
  file: PourFile;
  cylinder: Cylinder;
}

function ResultOnPour({ file, cylinder }: ResultProps): ReactNode {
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

/** A broken cylinder's strength, and how its test stands for each project of each pour. */
export function BreakResult({ file, cylinder }: ResultProps): ReactNode {
  if (!cylinder.broken) return null;
  const isLent = borrowersOf(file, cylinder.setId).length > 0;
  return (
    <>
      {isLent && <h3 className="font-bold">For pour {planOf(file).name}</h3>}
      <ResultOnPour file={file} cylinder={cylinder} />
      <ForOtherPours file={file} cylinder={cylinder}>
        {(other, copy) => (
          <>
            <h3 className="border-t pt-3 font-bold">For pour {planOf(other).name}</h3>
            <ResultOnPour file={other} cylinder={copy} />
          </>
        )}
      </ForOtherPours>
    </>
  );
}
