import {
  type Actor,
  choice,
  MEANING_NAMES,
  MEANINGS_OF_ROLE,
  secret,
  stampSchema,
  WORK_STEP_NAMES,
  type WorkStep,
} from '@castbook/contracts';
import { isWaiting, type PourFile, signingOf } from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { newId } from '@/lib/new-id';
import { Notice } from '@/ui/states';
import { SignedHash } from './signed-row';

const WHOLE = 'whole';

function signatureFields(file: PourFile, pieceId: string, { role }: Actor): z.core.$ZodShape {
  const steps = Object.entries(WORK_STEP_NAMES).filter(
    ([step]) => signingOf(file, pieceId, step as WorkStep).records.length > 0,
  );
  const meanings = MEANINGS_OF_ROLE[role].map((meaning) => [meaning, MEANING_NAMES[meaning]]);
  return {
    part: choice('What you sign', { [WHOLE]: 'Whole record', ...Object.fromEntries(steps) }),
    meaning: choice('Meaning', Object.fromEntries(meanings)),
  };
}

function stepOf(part: unknown): WorkStep | undefined {
  return part && part !== WHOLE ? (part as WorkStep) : undefined;
}

interface SignFormProps {
  file: PourFile;
  pieceId: string;
  isStamp?: boolean;
  onDone: () => void;
}

/** It keeps no draft and is never queued, because it holds a password. */
export function SignForm({ file: latest, pieceId, isStamp, onDone }: SignFormProps): ReactNode {
  const actor = useActor();
  const queries = useQueryClient();
  const [id] = useState(newId);
  // What arrives while the form is open has not been seen, so the server must refuse it.
  const [file] = useState(latest);
  const schema = useMemo(
    () =>
      z.object({
        ...(!isStamp && signatureFields(file, pieceId, actor)),
        note: stampSchema.shape.note,
        ...(!actor.plant.isSample && { password: secret('Your password') }),
      }),
    [file, pieceId, isStamp, actor],
  );
  const form = useForm({
    schema,
    initial: isStamp ? {} : { part: WHOLE },
    async onSubmit({ password, part, ...typed }) {
      const step = stepOf(part);
      const data = { ...typed, pieceId, step, hash: signingOf(file, pieceId, step).hash };
      const route = isStamp ? 'stamps' : 'signatures';
      await send('POST', `/pours/${file.id}/${route}`, { id, password, data });
      await queries.invalidateQueries();
      onDone();
    },
  });
  const { records, hash } = signingOf(file, pieceId, stepOf(form.data.part));

  if (actor.byPin)
    return <Notice>To sign, sign in with your password. A PIN is not enough.</Notice>;
  if (records.some(isWaiting)) {
    return <Notice>Some entries have not been sent yet. Sign once the server has them.</Notice>;
  }
  return (
    <FormFrame form={form} submitLabel={isStamp ? 'Stamp' : 'Sign'}>
      <Fields form={form} />
      <div>
        <p>
          You sign as {actor.name}, for{' '}
          {records.length === 1 ? 'one record' : `${records.length} records`}.
          {actor.plant.isSample && ' A real plant asks for your password here.'}
        </p>
        <SignedHash hash={hash} />
      </div>
    </FormFrame>
  );
}
