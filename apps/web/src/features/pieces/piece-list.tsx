import { useMay } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useFilesAhead } from '@/data/hooks/use-files-ahead';
import { StatusBadge } from '@/features/pours/stage-badge';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { ImportButton } from '@/features/spreadsheets/import-button';
import { locationOf } from '@/features/yard/listed-location';
import { canBeMoved, MoveBar } from '@/features/yard/move-bar';
import { pieceHref, pourHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { TickBox } from '@/ui/tick-box';
import { PIECE_STATUS_NAMES, type PieceListing } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';

const COLUMNS: Column<PieceListing>[] = [
  { title: 'Piece', cell: ({ id, name }) => <TextLink href={pieceHref(id)}>{name}</TextLink> },
  { title: 'Project', minor: true, cell: ({ project }) => project },
  { title: 'Mark', minor: true, cell: ({ mark }) => mark },
  {
    title: 'Pour',
    cell: ({ pourId, pour }) => pourId && <TextLink href={pourHref(pourId)}>{pour}</TextLink>,
  },
  { title: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
];

export function PieceList({
  projectId,
  actions,
}: {
  projectId?: string;
  actions?: ReactNode;
}): ReactNode {
  const list = useListState();
  const filesAhead = useFilesAhead();
  const [selected, setSelected] = useState<PieceListing[]>([]);
  const select: Column<PieceListing> = {
    title: 'Select',
    untitled: true,
    cell: (piece) => {
      const others = selected.filter(({ id }) => id !== piece.id);
      return (
        canBeMoved(piece) && (
          <TickBox
            label={`Select ${piece.name}`}
            isTicked={others.length < selected.length}
            onChange={(isTicked) => setSelected(isTicked ? [...others, piece] : others)}
          />
        )
      );
    },
  };
  const columns: Column<PieceListing>[] = [
    ...(useMay('measure') ? [select] : []),
    ...COLUMNS,
    { title: 'Yard', cell: (piece) => locationOf(piece, filesAhead) },
  ];
  return (
    <Card>
      <ListControls>
        <SearchBox list={list} label="Search pieces or yard locations" />
        <Filter
          list={list}
          name="status"
          label="Status"
          all="Every status"
          options={PIECE_STATUS_NAMES}
        />
        <ExportButton list="pieces" query={{ ...list.query, projectId }} />
        <ImportButton name="pieces" projectId={projectId} />
        {actions}
      </ListControls>
      <PagedTable
        label="Pieces"
        columns={columns}
        list={list}
        query={useApi('/pieces', { ...list.query, projectId })}
        empty={
          <Empty title="No pieces here">
            Pieces are added under their project, to one of its marks.
          </Empty>
        }
      />
      <MoveBar pieces={selected} onClear={() => setSelected([])} />
    </Card>
  );
}
