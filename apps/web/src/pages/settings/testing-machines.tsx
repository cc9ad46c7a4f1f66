import { testingMachineKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, DUE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';

export default function TestingMachinesPage(): ReactNode {
  return (
    <SettingsScreen title="Testing machines">
      <DefinitionList
        kind={testingMachineKind}
        columns={['serial', DUE_COLUMN, CERTIFICATE_COLUMN, TRACE_COLUMN]}
      >
        A break on a machine that is past its due date is kept, and flagged.
      </DefinitionList>
    </SettingsScreen>
  );
}
