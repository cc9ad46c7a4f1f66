import { jackKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, JACK_DUE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';

export default function JacksPage(): ReactNode {
  return (
    <SettingsScreen title="Jacks">
      <DefinitionList
        kind={jackKind}
        columns={['gauge', JACK_DUE_COLUMN, CERTIFICATE_COLUMN, TRACE_COLUMN]}
      >
        A jack’s calibration gives each stressing sheet its gauge pressures.
      </DefinitionList>
    </SettingsScreen>
  );
}
