import { repairProcedureKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';

export default function RepairProceduresPage(): ReactNode {
  return (
    <SettingsScreen title="Repair procedures">
      <DefinitionList kind={repairProcedureKind} columns={['appliesTo', 'approval']}>
        Every repair names one of these. An engineer adds those that the plant has had approved.
      </DefinitionList>
    </SettingsScreen>
  );
}
