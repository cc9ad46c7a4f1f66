import type { Role } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { Fields } from '@/forms/fields';
import type { Form } from '@/forms/use-form';

const ABOUT_ROLES: Record<Role, string> = {
  technician: 'A technician plans pours, and enters and corrects measurements.',
  engineer:
    'An engineer also keeps projects and limits, decides nonconformances and overrides gates.',
  inspector: 'An inspector sees only the named projects, and changes none of the plant’s records.',
  administrator:
    'An administrator keeps people, equipment and backups, but decides no nonconformance.',
};

export function PersonFields({ form }: { form: Form }): ReactNode {
  const role = form.data.role as Role | undefined;
  return (
    <>
      <Fields form={form} omit={['projectIds']} />
      {role === 'inspector' && <Fields form={form} names={['projectIds']} />}
      {role && <p className="text-muted">{ABOUT_ROLES[role]}</p>}
    </>
  );
}
