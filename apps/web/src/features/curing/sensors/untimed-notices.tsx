import { useShow } from '@/data/hooks/session';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import type { UntimedCause, UntimedListing } from '@castbook/contracts';
import { inUnit } from '@castbook/engine';
import type { ReactNode } from 'react';

const CAUSES: Record<UntimedCause, { title: string; words: string }> = {
  waited: {
    title: 'Readings that waited at the broker',
    words:
      'These readings were refused. They have no time, and they waited at the broker while Castbook was stopped or behind. Set each sensor to send the time with its readings. Fill the gap in a cure from a logger’s file or with typed readings.',
  },
  retained: {
    title: 'Retained readings',
    words:
      'These readings were refused. They have no time, and the broker had retained them, so they may be days old. Set each sensor to send the time with its readings, or turn its retain setting off.',
  },
};

export function UntimedNotices({ untimed }: { untimed: UntimedListing[] }): ReactNode {
  const show = useShow();
  const degrees = (value: number): string => show.value(inUnit(value, 'F'));
  const columns: Column<UntimedListing>[] = [
    { title: 'Sensor', cell: ({ sensor }) => sensor },
    { title: 'Last arrived', cell: ({ lastArrivedAt }) => show.instant(lastArrivedAt) },
    { title: 'Refused', numeric: true, cell: ({ count }) => count },
    { title: 'Lowest', numeric: true, cell: ({ lowest }) => degrees(lowest) },
    { title: 'Highest', numeric: true, cell: ({ highest }) => degrees(highest) },
  ];
  return Object.entries(CAUSES).map(([cause, { title, words }]) => {
    const rows = untimed.filter((row) => row.cause === cause);
    if (rows.length === 0) return null;
    return (
      <div key={cause} className="flex flex-col gap-3">
        <Notice tone="incomplete">{words}</Notice>
        <Table
          label={title}
          columns={columns}
          rows={rows}
          keyOf={({ sensor, lastArrivedAt }) => sensor + lastArrivedAt}
        />
      </div>
    );
  });
}
