import { AttachmentLink } from '@/components/attachment-link';
import { useLabRecords } from '@/data/hooks/lab-records';
import { RecordedWork } from '@/features/routine/recorded-work';
import {
  type CheckSummary,
  instrumentCheckKind,
  instrumentKind,
  isWaiting,
  originalIdOf,
  unfitReadingsOf,
  verdictOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { CheckVerdict } from './check-verdict';

export function RecentChecks({ summaries }: { summaries: CheckSummary[] }): ReactNode {
  const { data } = useLabRecords(instrumentCheckKind);
  if (!data) return null;
  return (
    <RecordedWork
      title="Recent checks"
      kind={instrumentCheckKind}
      listed={data}
      omitFrom={({ body }) => {
        const type = data.definitions.find(instrumentKind, body.data.instrumentId)?.data.type;
        return type ? unfitReadingsOf(type) : [];
      }}
      outcomeOf={(record) => {
        const id = originalIdOf(record);
        const { certificate } = record.body.data;
        const failedAt = summaries.find((each) => each.id === id)?.failedAt;
        return (
          <>
            <CheckVerdict verdict={verdictOf(record)} failedAt={failedAt} />
            {certificate && !isWaiting(record) && (
              <AttachmentLink definitionId={id} hash={certificate}>
                Certificate
              </AttachmentLink>
            )}
          </>
        );
      }}
    />
  );
}
