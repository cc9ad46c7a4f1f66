import { strandPackKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, TRACE_COLUMN } from '@/features/equipment/columns';
import { TextLink } from '@/ui/text-link';

export default function StrandPacksPage(): ReactNode {
  return (
    <SettingsScreen title="Strand packs">
      <DefinitionList
        kind={strandPackKind}
        columns={[
          'size',
          {
            title: 'Heat',
            cell: ({ data: { heat } }) => (
              <TextLink href={`/trace/?heat=${encodeURIComponent(heat)}`}>{heat}</TextLink>
            ),
          },
          CERTIFICATE_COLUMN,
          TRACE_COLUMN,
        ]}
      >
        A pack’s area and modulus go into its stressing sheets, and its heat can be traced.
      </DefinitionList>
    </SettingsScreen>
  );
}
