import { certificationKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DefinitionList } from '@/definitions/definition-list';
import { CERTIFICATE_COLUMN, Due } from '@/equipment/columns';
import { SettingsScreen } from '@/shell/settings-screen';
import { AddCertificationButton } from '@/equipment/certification-form';

export default function CertificationsPage(): ReactNode {
  return (
    <SettingsScreen title="Certifications">
      <DefinitionList
        kind={certificationKind}
        columns={[
          'covers',
          { title: 'Expires', cell: ({ data }) => <Due on={data.expiresOn} lapsed="Expired" /> },
          CERTIFICATE_COLUMN,
        ]}
        actions={<AddCertificationButton />}
      >
        Work by someone whose certification has expired is kept, and flagged.
      </DefinitionList>
    </SettingsScreen>
  );
}
