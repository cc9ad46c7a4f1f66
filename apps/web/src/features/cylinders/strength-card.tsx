import { WorkingButton } from '@/components/judgements/judgement';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { BREAK_PURPOSE_NAMES, type BreakPurpose } from '@castbook/contracts';
import { formatTime } from '@castbook/engine';
import {
  cylinderLabelsOf,
  firstLoadedAt,
  governingTests,
  inWordsOf,
  leftForRelease,
  type PourFile,
  projectsOf,
  strengthRequirement,
  type StrengthTest,
  strengthTestsOf,
  tooYoungFor,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { projectOfTest, TestBadge, TestChecks } from './test-result';
import { ageAt } from './words';

function WaitAdvice({ file, test }: { file: PourFile; test: StrengthTest }): ReactNode {
  const { timeZone } = useShow();
  const now = useNow(file);
  const { isLow, isRoutine, isComplete, retests, sittingEndsAt = '' } = test;
  if (!isLow || test.isNonconforming || !isRoutine || !isComplete || retests.length > 0)
    return null;
  if (test.purpose === 'release' && leftForRelease(file, test).length === 0) {
    return (
      <Notice tone="fail">
        No release cylinder or spare that was cured with the product is left. Do not break the
        design cylinders for this. Ask an engineer, or press Send to an engineer on the Release tab.
      </Notice>
    );
  }
  const isSitting = test.purpose === 'release' && now < sittingEndsAt;
  return (
    <Notice>
      This is routine: let it cure, and break more.
      {isSitting &&
        ` A cylinder broken before ${formatTime(sittingEndsAt, timeZone)} is averaged with this test.`}
    </Notice>
  );
}

function TestRow(props: { file: PourFile; test: StrengthTest; governs: boolean }): ReactNode {
  const { file, test, governs } = props;
  const show = useShow();
  const last = test.cylinders.at(-1);
  const labels = cylinderLabelsOf(test);
  return (
    <li className="flex flex-col gap-2 py-2">
      <div className="flex flex-wrap items-center gap-x-2">
        <div className="flex-1 basis-48">
          <p className="font-semibold">
            {labels}: {show.value(test.judgement.values.mean)}
          </p>
          <p className="text-sm text-muted">
            {last && `At ${ageAt(last, test.testedAt, show)} · `}
            {show.instant(test.testedAt)}
          </p>
        </div>
        <TestBadge test={test} />
        <WorkingButton judgement={test.judgement} of={labels} />
      </div>
      {governs && <TestChecks test={test} />}
      {governs && <WaitAdvice file={file} test={test} />}
    </li>
  );
}

/** Each project's requirement and its tests, the latest first. Those that govern are opened out. */
export function StrengthCard({
  file,
  purpose,
}: {
  file: PourFile;
  purpose: BreakPurpose;
}): ReactNode {
  const show = useShow();
  const now = useNow(file);
  return (
    <Card title={inWordsOf(file, BREAK_PURPOSE_NAMES[purpose])}>
      {projectsOf(file).length === 0 && <p className="text-muted">The pour has no pieces yet.</p>}
      {projectsOf(file).map(({ id: projectId }) => {
        const { required } = strengthRequirement(file, projectId, purpose);
        const governing = governingTests(file, projectId, purpose);
        const tests = strengthTestsOf(file).filter(
          (test) => test.projectId === projectId && test.purpose === purpose,
        );
        const wait =
          purpose === 'release' && tooYoungFor(file, governing, firstLoadedAt(file) ?? now);
        return (
          <div key={projectId}>
            <p className="eyebrow">Required {projectOfTest(file, { projectId })}</p>
            <p className="text-2xl font-bold figure">{show.amount(required, 'psi')}</p>
            {tests.length === 0 && <p className="text-muted">No cylinder is broken for it yet.</p>}
            <ul className="divide-y">
              {tests.toReversed().map((test) => (
                <TestRow key={test.basis} {...{ file, test }} governs={governing.includes(test)} />
              ))}
            </ul>
            {wait && <Notice tone="incomplete">{show.phrase(wait)}</Notice>}
          </div>
        );
      })}
    </Card>
  );
}
