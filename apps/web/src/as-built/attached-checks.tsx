import { kindNamed, verdictOf, type PlantRecord } from '@castbook/records';
import type { ReactNode } from 'react';
import { WorkingButton } from '@/judgements/judgement';
import { VerdictBadge } from '@/judgements/verdict';

/** The as-built checks that a decision rests on. */
export function AttachedChecks({ checks }: { checks: PlantRecord[] }): ReactNode {
  return checks.map((check) => {
    const { title } = kindNamed(check.kind);
    return (
      <div key={check.id} className="flex flex-wrap items-center gap-x-3">
        <span>Attached: {title.toLowerCase()}</span>
        <VerdictBadge verdict={verdictOf(check)} />
        {check.body.judgement && <WorkingButton judgement={check.body.judgement} of={title} />}
      </div>
    );
  });
}
