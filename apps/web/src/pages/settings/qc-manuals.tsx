import { qcManualKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { AttachmentLink } from '@/components/attachment-link';
import { DefinitionList } from '@/features/definitions/definition-list';

export default function QcManualsPage(): ReactNode {
  return (
    <SettingsScreen title="QC manual">
      <DefinitionList
        kind={qcManualKind}
        columns={[
          'effectiveOn',
          {
            title: 'File',
            cell: ({ id, data }) => (
              <AttachmentLink definitionId={id} hash={data.document}>
                Open
              </AttachmentLink>
            ),
          },
        ]}
      >
        Add each revision as it comes into force. The earlier ones stay.
      </DefinitionList>
    </SettingsScreen>
  );
}
