import { repairProcedureKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DefinitionList } from '@/definitions/definition-list';
import { SettingsScreen } from '@/shell/settings-screen';

export default function RepairProceduresPage(): ReactNode {
  return (
    <SettingsScreen title="Repair procedures">
      <DefinitionList kind={repairProcedureKind} columns={['appliesTo', 'approval']}>
        Every repair names one of these. An engineer adds those that the plant has had approved.
      </DefinitionList>
    </SettingsScreen>
  );
}
