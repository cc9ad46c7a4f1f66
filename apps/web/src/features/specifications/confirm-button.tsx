import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { useSave } from '@/components/forms/use-save';
import { useActor, useMay } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { newId } from '@/lib/new-id';
import { DialogButton } from '@/ui/dialog';
import { Toggles } from '@/ui/toggles';
import { confirmationSchema } from '@castbook/contracts';
import { type Limit, needsConfirming, type Rule } from '@castbook/engine';
import { confirmationKind, figuresOf } from '@castbook/records';
import { BookCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { LimitText } from './limit-text';

interface ConfirmProps {
  rule: Rule;
  /** Recalled, and not yet confirmed. */
  limits: Limit[];
}

const requestSchema = z.pick(confirmationSchema, { figures: true, reference: true });

function ConfirmForm({ rule, limits, onDone }: ConfirmProps & { onDone: () => void }): ReactNode {
  const save = useSave();
  const { name } = useActor();
  const [id] = useState(newId);
  const form = useForm({
    schema: requestSchema,
    initial: { figures: [] },
    async onSubmit(asked) {
      const data = { ...asked, rule: rule.id, by: name, at: now() };
      await save({ id, kind: confirmationKind.name, data });
      onDone();
    },
  });
  const byFigures = new Map(limits.map((limit) => [figuresOf(limit), limit]));
  const sources = [...new Set(limits.map(({ source }) => source))].join(' and ');
  return (
    <FormFrame form={form} submitLabel="Confirm">
      <Toggles
        label={`Check each one that your copy of ${sources} gives exactly`}
        options={[...byFigures].map(([value, limit]) => ({
          value,
          label: <LimitText limit={limit} />,
        }))}
        chosen={form.values.figures as string[]}
        onChange={(figures) => form.set('figures', figures)}
      />
      <p className="text-muted">Where yours differs, copy the specification and edit the limit.</p>
      <Fields form={form} />
    </FormFrame>
  );
}

/** Shown to an engineer while any of these limits is recalled and unconfirmed. */
export function ConfirmButton({ rule, limits }: ConfirmProps): ReactNode {
  const unconfirmed = limits.filter(needsConfirming);
  if (!useMay(confirmationKind.permission) || unconfirmed.length === 0) return null;
  return (
    <DialogButton variant="quiet" icon={BookCheck} label="Confirm" title={`Confirm: ${rule.title}`}>
      {(close) => <ConfirmForm rule={rule} limits={unconfirmed} onDone={close} />}
    </DialogButton>
  );
}
