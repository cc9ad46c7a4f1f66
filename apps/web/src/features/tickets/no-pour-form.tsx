import { noPourSchema } from '@castbook/contracts';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { Notice } from '@/ui/states';
import { type AnswerProps, useAnswer } from './use-answer';

const reasonSchema = z.object({ reason: noPourSchema.shape.reason });

export function NoPourForm(props: AnswerProps): ReactNode {
  const { isMixKnown, verdict } = props.ticket;
  const answer = useAnswer(props);
  const form = useForm({
    schema: isMixKnown ? reasonSchema : noPourSchema,
    onSubmit: (data) => answer.mutateAsync({ noPour: noPourSchema.parse(data) }),
  });
  return (
    <>
      {verdict === 'fail' && (
        <Notice tone="fail">
          This ticket is outside its limits. If any of its concrete went into a pour, choose that
          pour instead.
        </Notice>
      )}
      <p>The ticket stays on record, with your reason.</p>
      <FormFrame form={form} submitLabel="It is for no pour" />
    </>
  );
}
