import { VerdictBadge } from '@/components/judgements/verdict';
import { useLabRecords } from '@/data/hooks/lab-records';
import { RecordedWork } from '@/features/routine/recorded-work';
import { Badge } from '@/ui/badge';
import {
  type CheckSummary,
  instrumentCheckKind,
  instrumentKind,
  originalIdOf,
  unfitReadingsOf,
  verdictOf,
} from '@castbook/records';
import type { ReactNode } from 'react';

export function RecentChecks({ summaries }: { summaries: CheckSummary[] }): ReactNode {
  const { data } = useLabRecords(instrumentCheckKind);
  if (!data) return null;
  const everFailed = new Set(summaries.filter(({ failedAt }) => failedAt).map(({ id }) => id));
  return (
    <RecordedWork
      title="Recent checks"
      kind={instrumentCheckKind}
      listed={data}
      omitFrom={({ body }) => {
        const type = data.definitions.find(instrumentKind, body.data.instrumentId)?.data.type;
        return type ? unfitReadingsOf(type) : [];
      }}
      outcomeOf={(record) => (
        <>
          <VerdictBadge verdict={verdictOf(record)} />
          {verdictOf(record) !== 'fail' && everFailed.has(originalIdOf(record)) && (
            <Badge tone="fail">Failed before it was corrected</Badge>
          )}
        </>
      )}
    />
  );
}
