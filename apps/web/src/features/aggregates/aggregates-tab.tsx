import { EntryButton } from '@/components/forms/entry-form';
import { LabScreen } from '@/components/lab/lab-screen';
import { useMay } from '@/data/hooks/session';
import { MaterialQueue } from '@/features/gradings/material-queue';
import { labHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Columns } from '@/ui/card';
import { Empty, Loaded } from '@/ui/states';
import { stockpileKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { StockpileCard } from './stockpile-card';
import { useAggregates } from './use-aggregates';

export const NEW_STOCKPILE = { base: 'pci' };

function NoStockpiles(): ReactNode {
  const canAdd = useMay(stockpileKind.permission);
  const add = (
    <EntryButton
      kind={stockpileKind}
      initial={NEW_STOCKPILE}
      variant="primary"
      label="Add stockpile"
    />
  );
  return (
    <Empty title="No stockpiles yet" action={add}>
      {canAdd ? 'Add' : 'Ask an engineer to add'} a stockpile for each sand and stone that the plant
      batches. Then enter its sieve analyses and moisture tests here, with or without a network.
    </Empty>
  );
}

export function AggregatesTab(): ReactNode {
  const lists = (
    <>
      <ButtonLink href={labHref('stockpiles')}>Stockpiles</ButtonLink>
      <ButtonLink href={labHref('sources')}>Sources</ButtonLink>
    </>
  );
  return (
    <LabScreen tab="aggregates" actions={lists}>
      <MaterialQueue status="open" />
      <Loaded query={useAggregates()}>
        {(aggregates) =>
          aggregates.stockpiles.length === 0 ? (
            <NoStockpiles />
          ) : (
            <Columns>
              {aggregates.stockpiles.map((stockpile) => (
                <StockpileCard key={stockpile.id} {...{ stockpile, aggregates }} />
              ))}
            </Columns>
          )
        }
      </Loaded>
    </LabScreen>
  );
}
