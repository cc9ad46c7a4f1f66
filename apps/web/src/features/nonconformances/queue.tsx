import { NEED_NAMES, QUEUE_ORDER_NAMES, SEVERITY_NAMES } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { useApi } from '@/data/hooks/use-api';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { Card } from '@/ui/card';
import { Filter, ListControls, Pager, SearchBox, useListState } from '@/ui/list-controls';
import { Empty, Loaded } from '@/ui/states';
import { QueueRows } from './queue-rows';

const SHOWN = { open: 'Open', ...NEED_NAMES };
const { severity: USUAL_ORDER, ...OTHER_ORDERS } = QUEUE_ORDER_NAMES;

export function Queue(): ReactNode {
  const list = useListState({ shown: 'open' });
  const { shown, ...rest } = list.query;
  const query = shown === 'open' ? { ...rest, status: shown } : { ...rest, need: shown };
  const isNarrowed = shown !== 'open' || Boolean(rest.search) || Boolean(rest.severity);

  return (
    <Card>
      <ListControls>
        <SearchBox list={list} label="Search nonconformances" />
        <Filter list={list} name="shown" label="Status" all="Open and closed" options={SHOWN} />
        <Filter
          list={list}
          name="severity"
          label="Severity"
          all="Every severity"
          options={SEVERITY_NAMES}
        />
        <Filter list={list} name="order" label="Order" all={USUAL_ORDER} options={OTHER_ORDERS} />
        <ExportButton list="nonconformances" query={query} />
      </ListControls>
      <Loaded query={useApi('/nonconformances', query)}>
        {(page) =>
          page.items.length === 0 ? (
            <Empty title={isNarrowed ? 'None matches' : 'None is open'}>
              A failed measurement opens one by itself, and holds the pieces that it touches.
            </Empty>
          ) : (
            <>
              <QueueRows items={page.items} />
              <Pager list={list} page={page} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
