import {
  kindNamed,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  verdictOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { WorkingButton } from '@/components/judgements/judgement';
import { VerdictBadge } from '@/components/judgements/verdict';

/** The as-built checks that a decision rests on. */
export function AttachedChecks({
  file,
  checks,
}: {
  file: PourFile;
  checks: PlantRecord[];
}): ReactNode {
  return checks.map((check) => {
    const { title } = kindNamed(check.kind);
    const piece = file.definitions.withId(pieceIdOf(check) ?? '')?.name;
    return (
      <div key={check.id} className="flex flex-wrap items-center gap-x-3">
        <span>
          Attached for {piece}: {title.toLowerCase()}
        </span>
        <VerdictBadge verdict={verdictOf(check)} />
        {check.body.judgement && <WorkingButton judgement={check.body.judgement} of={title} />}
      </div>
    );
  });
}
