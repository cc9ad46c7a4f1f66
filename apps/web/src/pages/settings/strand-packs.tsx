import { bondTestKind, type DefinitionOf, strandPackKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { usePlantDefinitions } from '@/data/hooks/use-plant-definitions';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';
import { HEAT_COLUMN, ORIGIN_COLUMN, PackBond } from '@/features/materials/columns';
import type { Column } from '@/ui/table';

type PackColumn = Column<DefinitionOf<typeof strandPackKind>>;

/** Each appears with the first record that would fill it. */
function useOptionalColumns(): PackColumn[] {
  const definitions = usePlantDefinitions().data;
  const packs = useDefinitions(strandPackKind, PICKER_QUERY).data?.items ?? [];
  const columns: PackColumn[] = [];
  if (packs.some(({ data }) => data.meltedIn ?? data.manufacturedIn)) columns.push(ORIGIN_COLUMN);
  if (definitions?.inUse(bondTestKind).length) {
    columns.push({ title: 'Bond test', cell: (pack) => <PackBond {...{ pack, definitions }} /> });
  }
  return columns;
}

export default function StrandPacksPage(): ReactNode {
  return (
    <SettingsScreen title="Strand packs">
      <DefinitionList
        kind={strandPackKind}
        columns={['size', HEAT_COLUMN, ...useOptionalColumns(), CERTIFICATE_COLUMN, TRACE_COLUMN]}
      >
        A pack’s area and modulus go into its stressing sheets, and its heat can be traced.
      </DefinitionList>
    </SettingsScreen>
  );
}
