import { jackKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DefinitionList } from '@/definitions/definition-list';
import { CERTIFICATE_COLUMN, JACK_DUE_COLUMN, TRACE_COLUMN } from '@/equipment/columns';
import { SettingsScreen } from '@/shell/settings-screen';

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
