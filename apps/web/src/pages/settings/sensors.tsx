import { sensorKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, DUE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';

export default function SensorsPage(): ReactNode {
  return (
    <SettingsScreen title="Sensors">
      <DefinitionList
        kind={sensorKind}
        columns={['serial', DUE_COLUMN, CERTIFICATE_COLUMN, TRACE_COLUMN]}
      >
        Readings from a sensor that is past its due date are kept, and flagged.
      </DefinitionList>
    </SettingsScreen>
  );
}
