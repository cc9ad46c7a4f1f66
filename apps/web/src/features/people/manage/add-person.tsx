import type { ReactNode } from 'react';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useAction } from '@/lib/use-action';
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
  const add = useAction((values: Values) => send('POST', '/people', personFrom(values, timeZone)));
  const form = useForm({ ...(asInspector ? INSPECTOR : STAFF), onSubmit: add.mutateAsync });

  if (add.data?.link)
    return <LinkToHandOver name={String(add.variables.name)} link={add.data.link} />;
  return (
    <FormFrame form={form} submitLabel={asInspector ? 'Invite' : 'Add'}>
      <PersonFields form={form} />
    </FormFrame>
  );
}
