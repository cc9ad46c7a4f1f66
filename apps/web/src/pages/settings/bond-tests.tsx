import { bondTestKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN } from '@/features/equipment/columns';
import { BondResult } from '@/features/materials/columns';

export default function BondTestsPage(): ReactNode {
  return (
    <SettingsScreen
      title="Bond tests"
      about="Add each new test. One with no strand size covers every size of that supplier."
    >
      <DefinitionList
        kind={bondTestKind}
        columns={[
          { title: 'Result', cell: (test) => <BondResult test={test} /> },
          { ...CERTIFICATE_COLUMN, title: 'Report' },
        ]}
      >
        Stressing is flagged if the latest test of the pack’s supplier has failed or expired.
      </DefinitionList>
    </SettingsScreen>
  );
}
