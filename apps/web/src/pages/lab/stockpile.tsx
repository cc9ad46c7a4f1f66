import { useDefinition } from '@/data/hooks/definitions';
import { BACK_TO_AGGREGATES, StockpileScreen } from '@/features/aggregates/stockpile-screen';
import { type Aggregates, useAggregates } from '@/features/aggregates/use-aggregates';
import { useSearchParams } from '@/lib/address';
import { Screen } from '@/ui/screen';
import { Empty, Loaded } from '@/ui/states';
import { stockpileKind } from '@castbook/records';
import type { ReactNode } from 'react';

/** A retired stockpile is not on the tablet's list, so the server is asked for it. */
function Unlisted({ id, aggregates }: { id: string; aggregates: Aggregates }): ReactNode {
  return (
    <Loaded query={useDefinition(stockpileKind, id)}>
      {({ definition }) => <StockpileScreen stockpile={definition} aggregates={aggregates} />}
    </Loaded>
  );
}

export default function StockpilePage(): ReactNode {
  const id = useSearchParams().get('id');
  const query = useAggregates();
  if (!id) {
    return (
      <Screen title="Stockpile" back={BACK_TO_AGGREGATES}>
        <Empty title="Choose a stockpile on the Aggregates tab" />
      </Screen>
    );
  }
  return (
    <Loaded query={query}>
      {(aggregates) => {
        const stockpile = aggregates.definitions.find(stockpileKind, id);
        if (!stockpile) return <Unlisted id={id} aggregates={aggregates} />;
        return <StockpileScreen key={id} {...{ stockpile, aggregates }} />;
      }}
    </Loaded>
  );
}
