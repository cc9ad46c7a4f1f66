import { STRENGTH_RULES } from '@castbook/engine';
import { type PourFile, projectsOf, type StrengthTest } from '@castbook/records';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checks } from '@/components/judgements/checks';
import { Warnings } from '@/components/judgements/judgement';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';

/** A set that is low so far is not shown as failed while its companions may yet lift it. */
export function TestBadge({ test, large }: { test: StrengthTest; large?: boolean }): ReactNode {
  if (test.isLow && !test.isNonconforming) {
    return (
      <Badge tone="incomplete" icon={Hourglass} large={large}>
        {test.isComplete ? 'Not yet at strength' : 'Low so far'}
      </Badge>
    );
  }
  if (test.isLate && !test.isLow) {
    return (
      <Badge tone="incomplete" icon={Hourglass} large={large}>
        Past the design age
      </Badge>
    );
  }
  return <VerdictBadge verdict={test.judgement.verdict ?? 'incomplete'} large={large} />;
}

/** Empty unless the pour serves several projects. */
export function projectOfTest(file: PourFile, { projectId }: { projectId: string }): string {
  const projects = projectsOf(file);
  return (projects.length > 1 && projects.find(({ id }) => id === projectId)?.name) || '';
}

/** The strength on its band, with whatever else is not met or is worth knowing. */
export function TestChecks({ test }: { test: StrengthTest }): ReactNode {
  const show = useShow();
  const { checks, warnings } = test.judgement;
  const { count, mean } = STRENGTH_RULES;
  const counted = checks.find(({ rule, verdict }) => rule === count.id && verdict !== 'pass');
  const shown = checks.filter(
    ({ rule, verdict }) => rule === mean.id || (rule !== count.id && verdict !== 'pass'),
  );
  return (
    <>
      <Checks checks={shown} />
      {counted && (
        <p className="font-medium">
          {counted.note
            ? show.phrase(counted.note)
            : `${show.value(counted.measured)} of the ${show.value(counted.lower)} cylinders needed are broken.`}
        </p>
      )}
      <Warnings warnings={warnings} />
    </>
  );
}
