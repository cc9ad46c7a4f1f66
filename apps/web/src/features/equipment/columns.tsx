import { type Day, DAY_MS, dayOf, formatDay } from '@castbook/engine';
import { type Definition, type Jack, jackDueOn, NOTICE_DAYS } from '@castbook/records';
import { Clock, OctagonX } from 'lucide-react';
import type { ReactNode } from 'react';
import { AttachmentLink } from '@/components/attachment-link';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { Badge } from '@/ui/badge';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';

/** A last good day, and whether it is near or past. */
export function Due({ on, lapsed = 'Overdue' }: { on?: Day; lapsed?: string }): ReactNode {
  const today = dayOf(useNow(), useShow().timeZone);
  if (!on) return <span className="text-muted">No date</span>;
  const daysLeft = (Date.parse(on) - Date.parse(today)) / DAY_MS;
  return (
    <span className="flex flex-wrap items-center gap-x-2">
      <span className="figure">{formatDay(on)}</span>
      {daysLeft < 0 && (
        <Badge tone="fail" icon={OctagonX}>
          {lapsed}
        </Badge>
      )}
      {daysLeft >= 0 && daysLeft <= NOTICE_DAYS && (
        <Badge tone="incomplete" icon={Clock}>
          Due soon
        </Badge>
      )}
    </span>
  );
}

export const DUE_COLUMN: Column<Definition<{ dueOn?: Day }>> = {
  title: 'Due',
  cell: ({ data }) => <Due on={data.dueOn} />,
};

export const JACK_DUE_COLUMN: Column<Jack> = {
  title: 'Due',
  cell({ data }) {
    const { calibratedOn, repairedOn } = data;
    if (repairedOn && repairedOn > calibratedOn) {
      return (
        <Badge tone="fail" icon={OctagonX}>
          Repaired since
        </Badge>
      );
    }
    return <Due on={jackDueOn(data)} />;
  },
};

export const TRACE_COLUMN: Column<Definition> = {
  title: 'Pieces',
  cell: ({ id }) => <TextLink href={`/trace/?id=${id}`}>Trace</TextLink>,
};

export const CERTIFICATE_COLUMN: Column<Definition<{ certificate?: string }>> = {
  title: 'Certificate',
  minor: true,
  cell({ id, data: { certificate } }) {
    if (!certificate) return <span className="text-muted">None</span>;
    return (
      <AttachmentLink definitionId={id} hash={certificate}>
        Open
      </AttachmentLink>
    );
  },
};
