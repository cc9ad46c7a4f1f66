import { signInSchema } from '@castbook/contracts';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { send } from '@/data/api/client';
import { FrontDoor } from './front-door';
import { OtherWaysIn } from './other-ways-in';

export function SignInScreen(): ReactNode {
  const queries = useQueryClient();
  const form = useForm({
    schema: signInSchema,
    async onSubmit(signIn) {
      await send('POST', '/session', signIn);
      await queries.resetQueries();
    },
  });
  return (
    <FrontDoor title="Sign in">
      <FormFrame form={form} submitLabel="Sign in" />
      <OtherWaysIn />
    </FrontDoor>
  );
}
