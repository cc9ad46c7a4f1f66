import { welderCertificationKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { CERTIFICATE_COLUMN, Due } from '@/features/equipment/columns';
import { TextLink } from '@/ui/text-link';

export default function WeldersPage(): ReactNode {
  return (
    <SettingsScreen title="Welders">
      <DefinitionList
        kind={welderCertificationKind}
        columns={[
          { title: 'Expires', cell: ({ data }) => <Due on={data.expiresOn} lapsed="Expired" /> },
          CERTIFICATE_COLUMN,
          {
            title: 'Pieces',
            cell: ({ data: { welder } }) => (
              <TextLink href={`/trace/?welder=${encodeURIComponent(welder)}`}>Trace</TextLink>
            ),
          },
        ]}
      >
        Add a certification for each welder and process. You can then record who welded before each
        pour, and trace their work.
      </DefinitionList>
    </SettingsScreen>
  );
}
