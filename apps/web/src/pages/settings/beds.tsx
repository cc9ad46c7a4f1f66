import { bedKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';

export default function BedsPage(): ReactNode {
  return (
    <SettingsScreen title="Beds">
      <DefinitionList kind={bedKind} columns={['type', 'length']} initial={{ type: 'abutment' }}>
        A bed&apos;s length and seating losses go into every stressing sheet.
      </DefinitionList>
    </SettingsScreen>
  );
}
