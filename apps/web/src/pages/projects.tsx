import { projectKind } from '@castbook/records';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { DefinitionList } from '@/features/definitions/definition-list';
import { projectHref } from '@/lib/routes';
import { Screen } from '@/ui/screen';

export default function ProjectsPage(): ReactNode {
  const router = useRouter();
  const add = (
    <EntryButton
      kind={projectKind}
      initial={{ base: 'pci' }}
      variant="primary"
      label="Add project"
      onSaved={({ record }) => router.push(projectHref(record.id))}
    />
  );
  return (
    <Screen title="Projects">
      <DefinitionList
        kind={projectKind}
        columns={['name', 'owner', 'agencies']}
        hrefOf={projectHref}
        actions={add}
      >
        A project has its specifications, its marks and the pieces of each mark.
      </DefinitionList>
    </Screen>
  );
}
