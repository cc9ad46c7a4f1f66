import { steelLotKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';
import { HEAT_COLUMN, ORIGIN_COLUMN } from '@/features/materials/columns';

export default function SteelLotsPage(): ReactNode {
  return (
    <SettingsScreen title="Steel lots">
      <DefinitionList
        kind={steelLotKind}
        columns={[HEAT_COLUMN, ORIGIN_COLUMN, CERTIFICATE_COLUMN, TRACE_COLUMN]}
      >
        Add a lot of rebar, mesh, plates or inserts. You can then record it before each pour, and
        trace its heat to every piece.
      </DefinitionList>
    </SettingsScreen>
  );
}
