import { bedKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DefinitionList } from '@/definitions/definition-list';
import { SettingsScreen } from '@/shell/settings-screen';

export default function BedsPage(): ReactNode {
  return (
    <SettingsScreen title="Beds">
      <DefinitionList kind={bedKind} columns={['type', 'length']} initial={{ type: 'abutment' }}>
        A bed&apos;s length and seating losses go into every stressing sheet.
      </DefinitionList>
    </SettingsScreen>
  );
}
