import { mixKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { AddMixButton } from '@/concrete/add-mix';
import { MixRanges } from '@/concrete/mix-ranges';
import { DefinitionList } from '@/definitions/definition-list';
import { SettingsScreen } from '@/shell/settings-screen';

export default function MixesPage(): ReactNode {
  return (
    <SettingsScreen title="Mixes">
      <DefinitionList
        kind={mixKind}
        actions={<AddMixButton />}
        columns={[
          'specifiedStrength',
          'unitWeight',
          { title: 'Ranges', minor: true, cell: (mix) => <MixRanges mix={mix} /> },
        ]}
      >
        A mix gives the ranges that its fresh concrete is judged by.
      </DefinitionList>
    </SettingsScreen>
  );
}
