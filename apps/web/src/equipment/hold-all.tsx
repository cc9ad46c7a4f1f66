import { traceHoldSchema } from '@castbook/contracts';
import { useState, type ReactNode } from 'react';
import * as z from 'zod/mini';
import { send, type Query } from '@/data/api';
import { newId } from '@/data/new-id';
import { useAction } from '@/data/use-action';
import { FormFrame } from '@/forms/form-frame';
import { useForm } from '@/forms/use-form';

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
