import { mixKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { AddMixButton } from '@/features/concrete/add-mix';
import { MixRanges } from '@/features/concrete/mix-ranges';
import { DefinitionList } from '@/features/definitions/definition-list';
import { mixHref } from '@/lib/routes';

export default function MixesPage(): ReactNode {
  return (
    <SettingsScreen title="Mixes">
      <DefinitionList
        kind={mixKind}
        hrefOf={mixHref}
        actions={<AddMixButton />}
        columns={[
          'specifiedStrength',
          'unitWeight',
          { title: 'Ranges', minor: true, cell: (mix) => <MixRanges mix={mix} /> },
        ]}
      >
        A mix gives the ranges that its fresh concrete is judged by, and may give its proportions.
      </DefinitionList>
    </SettingsScreen>
  );
}
