import type { AddedPerson } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { send } from '@/data/api';
import { useShow } from '@/data/session';
import { useAction } from '@/data/use-action';
import { FormFrame } from '@/forms/form-frame';
import { useForm } from '@/forms/use-form';
import type { Values } from '@/forms/values';
import { LinkToHandOver } from './link-to-hand-over';
import { PersonFields } from './person-fields';
import { invitationFormSchema, personFormSchema, personFrom } from './person-form';

const STAFF = { schema: personFormSchema, initial: { role: 'technician' } };

const INSPECTOR = {
  schema: invitationFormSchema,
  initial: { projectIds: [''] },
  preset: { role: 'inspector' },
};

/** The form, and then the link that it made. */
export function AddPerson({ asInspector = false }: { asInspector?: boolean }): ReactNode {
  const { timeZone } = useShow();
  const add = useAction((values: Values) =>
    send<AddedPerson>('POST', '/people', personFrom(values, timeZone)),
  );
  const form = useForm({ ...(asInspector ? INSPECTOR : STAFF), onSubmit: add.mutateAsync });

  if (add.data?.link)
    return <LinkToHandOver name={String(add.variables.name)} link={add.data.link} />;
  return (
    <FormFrame form={form} submitLabel={asInspector ? 'Invite' : 'Add'}>
      <PersonFields form={form} />
    </FormFrame>
  );
}
