import { certificationKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { AddCertificationButton } from '@/features/equipment/certification-form';
import { CERTIFICATE_COLUMN, Due } from '@/features/equipment/columns';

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
