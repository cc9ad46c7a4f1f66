import { traceHoldSchema } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { type Query, send } from '@/data/api/client';
import { newId } from '@/lib/new-id';
import { useAction } from '@/lib/use-action';

const reasonSchema = z.pick(traceHoldSchema, { reason: true });

export function HoldAllForm({ traced, onDone }: { traced: Query; onDone: () => void }): ReactNode {
  const [id] = useState(newId);
  const hold = useAction((reason: unknown) =>
    send('POST', '/trace/holds', { id, ...traced, reason }),
  );
  const form = useForm({
    schema: reasonSchema,
    async onSubmit({ reason }) {
      await hold.mutateAsync(reason);
      onDone();
    },
  });
  return (
    <>
      <p>
        None of them ships until an engineer lifts its hold. Every project’s inspector reads the
        reason.
      </p>
      <FormFrame form={form} submitLabel="Hold them all" />
    </>
  );
}
