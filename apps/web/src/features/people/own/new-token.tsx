import { choice, newApiTokenSchema, ROLE_NAMES, rolesWithin } from '@castbook/contracts';
import { type ReactNode, useMemo } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { useAction } from '@/lib/use-action';
import { ShownOnce } from '../shown-once';

/** The form, and then the token that it made. */
export function NewToken(): ReactNode {
  const { role } = useActor();
  const schema = useMemo(() => {
    const roles = Object.fromEntries(rolesWithin(role).map((each) => [each, ROLE_NAMES[each]]));
    return z.extend(newApiTokenSchema, { role: choice('Acts as', roles) });
  }, [role]);
  const make = useAction((values: Values) => send('POST', '/account/tokens', values));
  const form = useForm({
    schema,
    initial: { role: rolesWithin(role)[0] },
    onSubmit: make.mutateAsync,
  });

  if (!make.data) return <FormFrame form={form} submitLabel="Make the token" />;
  return (
    <>
      <p>
        Copy it now: it is not shown again. A program sends it as <code>Authorization: Bearer</code>
        , and what it records is under your name.
      </p>
      <ShownOnce label="API token" text={make.data.token} />
    </>
  );
}
