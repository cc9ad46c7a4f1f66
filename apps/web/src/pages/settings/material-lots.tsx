import { materialLotKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, DUE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';

export default function MaterialLotsPage(): ReactNode {
  return (
    <SettingsScreen title="Material lots">
      <DefinitionList
        kind={materialLotKind}
        columns={['product', { ...DUE_COLUMN, title: 'Use by' }, CERTIFICATE_COLUMN, TRACE_COLUMN]}
      >
        A lot that a batch names can be traced to every piece that holds it.
      </DefinitionList>
    </SettingsScreen>
  );
}
