import type { Role } from '@castbook/contracts';
import { projectKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';

const ABOUT_ROLES: Record<Role, string> = {
  technician: 'A technician plans pours, and enters and corrects measurements.',
  engineer:
    'An engineer also keeps projects and limits, decides nonconformances and overrides gates.',
  inspector: 'An inspector sees only the named projects, and changes none of the plant’s records.',
  administrator:
    'An administrator keeps people, equipment and backups, but decides no nonconformance.',
};

function InspectorsProjects({ form }: { form: Form }): ReactNode {
  const projects = useDefinitions(projectKind, PICKER_QUERY).data?.items;
  return (
    <>
      {projects?.length === 0 && (
        <Notice tone="incomplete" action={<ButtonLink href="/projects/">Projects</ButtonLink>}>
          The plant has no project yet. Add the inspector’s project first.
        </Notice>
      )}
      <Fields form={form} names={['projectIds']} />
    </>
  );
}

export function PersonFields({ form }: { form: Form }): ReactNode {
  const role = form.data.role as Role | undefined;
  return (
    <>
      <Fields form={form} omit={['projectIds']} />
      {role === 'inspector' && <InspectorsProjects form={form} />}
      {role && <p className="text-muted">{ABOUT_ROLES[role]}</p>}
    </>
  );
}
