import { checklistKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { DefinitionList } from '@/features/definitions/definition-list';
import { BuiltInChecklists } from '@/features/inspections/built-in-checklists';

export default function ChecklistsPage(): ReactNode {
  return (
    <SettingsScreen title="Checklists" about="A piece is asked every checklist for its product.">
      <DefinitionList
        kind={checklistKind}
        columns={[
          'stage',
          'products',
          { title: 'Questions', numeric: true, cell: ({ data }) => data.questions.length },
        ]}
        initial={{ questions: [{}] }}
      >
        The built-in ones below are asked until the plant has its own.
      </DefinitionList>
      <BuiltInChecklists />
    </SettingsScreen>
  );
}
