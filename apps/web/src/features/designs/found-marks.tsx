import { SectionView } from '@/components/drawings/section-view';
import { type Show, useShow } from '@/data/hooks/session';
import { type Column, Table } from '@/ui/table';
import { TickBox } from '@/ui/tick-box';
import type { FoundMark } from '@castbook/contracts';
import type { PatternStrand } from '@castbook/engine';
import type { ReactNode } from 'react';

interface FoundMarksProps {
  marks: FoundMark[];
  leaveOut: string[];
  onLeaveOut: (names: string[]) => void;
}

function Drawing({ name, section, strands, width, depth }: FoundMark): ReactNode {
  if (!width || !depth) return null;
  const box = [
    { x: -width / 2, y: 0 },
    { x: width / 2, y: 0 },
    { x: width / 2, y: depth },
    { x: -width / 2, y: depth },
  ];
  const drawn = { ...(section ?? { outline: box, voids: [] }), width, title: `Section of ${name}` };
  return (
    <SectionView section={drawn} strands={strands as PatternStrand[]} className="my-1 h-14 w-24" />
  );
}

function sizeOf({ width, depth }: FoundMark, show: Show): string {
  return width && depth ? `${show.amount(width, 'in')} × ${show.amount(depth, 'in')}` : '—';
}

export function FoundMarks({ marks, leaveOut, onLeaveOut }: FoundMarksProps): ReactNode {
  const show = useShow();
  const tick = ({ name, description }: FoundMark): ReactNode => {
    const others = leaveOut.filter((each) => each !== name);
    return (
      <TickBox
        label={`Import ${name}`}
        isTicked={others.length === leaveOut.length}
        onChange={(isTicked) => onLeaveOut(isTicked ? others : [...others, name])}
      >
        <span>
          <b className="block whitespace-nowrap">{name}</b>
          <span className="text-sm text-muted">{description}</span>
        </span>
      </TickBox>
    );
  };
  const columns: Column<FoundMark>[] = [
    { title: 'Mark', cell: tick },
    { title: 'Section', cell: (mark) => <Drawing {...mark} /> },
    { title: 'Width × depth', minor: true, cell: (mark) => sizeOf(mark, show) },
    { title: 'Length', cell: ({ length }) => (length ? show.amount(length, 'ft') : '—') },
    {
      title: 'Weight',
      minor: true,
      cell: ({ weight }) => (weight ? show.amount(Math.round(weight), 'lbm') : '—'),
    },
    { title: 'Concrete', minor: true, cell: ({ concreteClass }) => concreteClass ?? '—' },
    { title: 'Pieces', numeric: true, cell: ({ pieces }) => pieces },
  ];
  return (
    <div className="max-h-[50dvh] overflow-y-auto pr-2">
      <Table label="Marks in the model" rows={marks} columns={columns} keyOf={({ name }) => name} />
    </div>
  );
}
