import { POUR_STAGE_NAMES, type PourListing } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '@/data/hooks/use-api';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { pourHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { StageBadge } from './stage-badge';

function standing({ stage, heldCount }: PourListing): ReactNode {
  return (
    <span className="flex flex-wrap gap-1">
      <StageBadge stage={stage} />
      {heldCount > 0 && (
        <Badge tone="fail" icon={Hand}>
          {heldCount} held
        </Badge>
      )}
    </span>
  );
}

const COLUMNS: Column<PourListing>[] = [
  { title: 'Pour', cell: ({ id, name }) => <TextLink href={pourHref(id)}>{name}</TextLink> },
  {
    title: 'Day',
    cell: ({ plannedFor }) => <span className="figure">{formatDay(plannedFor)}</span>,
  },
  { title: 'Bed', minor: true, cell: ({ bed }) => bed },
  { title: 'Projects', minor: true, cell: ({ projects }) => projects.join(', ') },
  { title: 'Pieces', minor: true, numeric: true, cell: ({ pieceCount }) => pieceCount },
  { title: 'Stage', cell: standing },
];

export function PourList(): ReactNode {
  const list = useListState();
  return (
    <Card>
      <ListControls>
        <SearchBox list={list} label="Search pours" />
        <Filter
          list={list}
          name="stage"
          label="Stage"
          all="Every stage"
          options={POUR_STAGE_NAMES}
        />
        <ExportButton list="pours" query={list.query} />
      </ListControls>
      <PagedTable
        label="Pours"
        columns={COLUMNS}
        list={list}
        query={useApi('/pours', list.query)}
        empty={<Empty title="No pours here" />}
      />
    </Card>
  );
}
