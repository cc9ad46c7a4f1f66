import type { LinkPurpose } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { send } from '@/data/api/client';
import { FrontDoor } from '../front-door';
import { fullPasswordChangeSchema, newPasswordSchema } from '../password-forms';
import { startAfresh } from '../start-afresh';

interface Props {
  token: string;
  link: Extract<LinkPurpose, { purpose: 'password' }>;
}

export function ChoosePassword({ token, link }: Props): ReactNode {
  const form = useForm({
    schema: link.needsCurrentPassword ? fullPasswordChangeSchema : newPasswordSchema,
    async onSubmit(passwords) {
      await send('POST', '/link/password', { token, ...passwords });
      startAfresh();
    },
  });
  return (
    <FrontDoor title={`Welcome to ${link.plantName}`}>
      <p>
        Choose a password, {link.name}. You will sign in as <strong>{link.login}</strong>.
        {link.needsCurrentPassword && ' The new one is also for your other plants on this server.'}
      </p>
      <FormFrame form={form} submitLabel="Save and sign in" />
    </FrontDoor>
  );
}
