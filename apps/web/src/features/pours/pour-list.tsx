import { useApi } from '@/data/hooks/use-api';
import { useFilesAhead } from '@/data/hooks/use-files-ahead';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { pourHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty, type Fetched } from '@/ui/states';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { type Page, POUR_STAGE_NAMES, type PourListing } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import {
  bedOf,
  lineOf,
  mixOf,
  pieceStatusOf,
  planOf,
  type PourFile,
  projectsOf,
  stageOf,
} from '@castbook/records';
import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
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

function listingOf(file: PourFile): PourListing {
  const { name, plannedFor } = planOf(file);
  const line = lineOf(file);
  return {
    ...{ id: file.id, name, plannedFor, bed: bedOf(file).name, mix: mixOf(file).name },
    stage: stageOf(file),
    projects: projectsOf(file).map((project) => project.name),
    pieceCount: line.length,
    heldCount: line.filter(({ id }) => pieceStatusOf(file, id) === 'held').length,
  };
}

/** The server's page. The first one begins with the pours that only this device knows. */
function usePours(query: Record<string, string>): Fetched<Page<PourListing>> {
  const { data, error, refetch } = useApi('/pours', query);
  const { search = '', stage } = query;
  const plannedHere = useFilesAhead()
    .filter((file) => data?.page === 1 && file.record(file.id)?.hash === undefined)
    .map(listingOf)
    .filter((pour) => pour.name.toLowerCase().includes(search.toLowerCase()))
    .filter((pour) => !stage || pour.stage === stage)
    .filter((pour) => !data?.items.some(({ id }) => id === pour.id));
  return { data: data && { ...data, items: [...plannedHere, ...data.items] }, error, refetch };
}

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
        query={usePours(list.query)}
        empty={<Empty title="No pours here" />}
      />
    </Card>
  );
}
