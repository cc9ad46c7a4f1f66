import { NEW_STOCKPILE } from '@/features/aggregates/aggregates-tab';
import { BACK_TO_AGGREGATES } from '@/features/aggregates/stockpile-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { stockpileHref } from '@/lib/routes';
import { Screen } from '@/ui/screen';
import { stockpileKind } from '@castbook/records';
import type { ReactNode } from 'react';

export default function StockpilesPage(): ReactNode {
  return (
    <Screen title="Stockpiles" back={BACK_TO_AGGREGATES}>
      <DefinitionList
        kind={stockpileKind}
        columns={['grading', 'sourceId', 'absorption']}
        initial={NEW_STOCKPILE}
        hrefOf={stockpileHref}
      >
        Add a stockpile for each sand and stone that the plant batches.
      </DefinitionList>
    </Screen>
  );
}
