import type { PieceListing } from '@castbook/contracts';
import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { useApi } from '@/data/hooks/use-api';
import { StatusBadge } from '@/features/pours/stage-badge';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { pieceHref, pourHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Figures } from '@/ui/figures';
import { ListControls, Pager, useListState } from '@/ui/list-controls';
import { Empty, Loaded } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { HoldAllForm } from './hold-all';

const COLUMNS: Column<PieceListing>[] = [
  { title: 'Piece', cell: ({ id, name }) => <TextLink href={pieceHref(id)}>{name}</TextLink> },
  { title: 'Project', minor: true, cell: ({ project }) => project },
  {
    title: 'Pour',
    cell: ({ pourId, pour }) => pourId && <TextLink href={pourHref(pourId)}>{pour}</TextLink>,
  },
  { title: 'Status', cell: ({ status }) => <StatusBadge status={status} /> },
];

const DAY_FILTERS = { from: 'Poured from', to: 'Poured to' };

/** Every piece that a heat, pack, lot, welder or instrument touched. */
export function TraceScreen(
  source: Partial<Record<'definitionId' | 'heat' | 'welder', string>>,
): ReactNode {
  const list = useListState();
  const traced = { ...source, from: list.query.from || undefined, to: list.query.to || undefined };
  const query = useApi('/trace', { ...traced, page: list.query.page });
  const names = query.data?.sources.map(({ name }) => name).join('; ');

  return (
    <SettingsScreen title={source.heat ? `Trace of heat ${source.heat}` : 'Trace'} about={names}>
      <Card>
        <ListControls>
          {Object.entries(DAY_FILTERS).map(([name, label]) => (
            <label key={name} className="flex flex-col gap-1 font-medium">
              {label}
              <input
                type="date"
                className="control"
                value={list.query[name] ?? ''}
                onChange={({ target }) => list.set(name, target.value)}
              />
            </label>
          ))}
          <ExportButton list="trace" query={traced} className="self-end" />
        </ListControls>
        <Loaded query={query}>
          {(trace) => {
            if (trace.sources.length === 0) {
              return (
                <Empty
                  title={source.welder ? 'No welder has this name' : 'No pack or lot has this heat'}
                />
              );
            }
            if (trace.pieceCount === 0) return <Empty title="It has touched no piece" />;
            const figures = [
              { label: 'Pieces', value: trace.pieceCount },
              { label: 'Shipped, and not on hold', value: trace.shippedCount },
            ];
            return (
              <>
                <div className="flex flex-wrap items-center justify-between gap-3">
                  <Figures figures={figures} />
                  <DialogButton variant="danger" icon={Hand} label={`Hold all ${trace.pieceCount}`}>
                    {(close) => <HoldAllForm traced={traced} onDone={close} />}
                  </DialogButton>
                </div>
                <Table label="Pieces" rows={trace.items} columns={COLUMNS} keyOf={({ id }) => id} />
                <Pager list={list} page={trace} />
              </>
            );
          }}
        </Loaded>
      </Card>
    </SettingsScreen>
  );
}
