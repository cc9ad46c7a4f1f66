import { BACK_TO_AGGREGATES } from '@/features/aggregates/stockpile-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { Screen } from '@/ui/screen';
import { aggregateSourceKind } from '@castbook/records';
import type { ReactNode } from 'react';

export default function SourcesPage(): ReactNode {
  return (
    <Screen title="Aggregate sources" back={BACK_TO_AGGREGATES}>
      <DefinitionList kind={aggregateSourceKind} columns={['supplier', 'location', 'approval']}>
        A source is the pit or quarry that a stockpile comes from.
      </DefinitionList>
    </Screen>
  );
}
