import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { type Form, useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { useConfirm } from '@/ui/confirm';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import type { Field } from '@castbook/contracts';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type * as z from 'zod/mini';

interface SettingProps {
  label: string;
  method?: 'PUT' | 'POST';
  path: string;
  schema: z.ZodMiniType;
  initial?: Values;
  /** The fields that apply, given what has been chosen. All of them, if left out. */
  fieldsFor?: (form: Form) => Field[];
  /** Gets the secret that the server made, where it makes one. */
  onSaved?: (reply: Record<string, string>) => void;
}

function SettingForm({
  method = 'PUT',
  path,
  schema,
  initial,
  fieldsFor,
  onSaved,
}: SettingProps): ReactNode {
  const save = useAction(
    (data: Values) => send(method, path, data) as Promise<Record<string, string>>,
  );
  const form = useForm({
    schema,
    initial,
    onSubmit: (data) => save.mutateAsync(data).then(onSaved),
  });
  return (
    <FormFrame form={form}>
      <Fields form={form} fields={fieldsFor?.(form)} />
    </FormFrame>
  );
}

/** Opens the form of a setting that holds a secret, and so is no record of the ledger. */
export function SettingButton(props: SettingProps & { title?: string }): ReactNode {
  return (
    <DialogButton label={props.label} title={props.title}>
      {(close) => (
        <SettingForm
          {...props}
          onSaved={(reply) => {
            close();
            props.onSaved?.(reply);
          }}
        />
      )}
    </DialogButton>
  );
}

interface RemoveProps {
  path: string;
  label?: string;
  what: string;
  consequence: string;
}

export function RemoveButton({
  path,
  label = 'Remove',
  what,
  consequence,
}: RemoveProps): ReactNode {
  const confirm = useConfirm();
  const remove = useAction(async () => {
    const isSure = await confirm({ title: `${label} ${what}?`, body: consequence, yes: label });
    if (isSure) await send('DELETE', path);
  });
  return (
    <>
      <Button
        variant="quiet"
        icon={Trash2}
        aria-label={`${label} ${what}`}
        onClick={() => remove.mutate()}
      >
        {label}
      </Button>
      {remove.error && <Notice tone="fail">{remove.error.message}</Notice>}
    </>
  );
}

/** `risk` is what would happen if the server that was backed up is still running. */
export function PausedNotice({ path, risk }: { path: string; risk: string }): ReactNode {
  const resume = useAction(() => send('POST', `${path}/resume`));
  return (
    <>
      <Notice tone="incomplete" action={<Button onClick={() => resume.mutate()}>Turn on</Button>}>
        This has been off since the plant was restored from a backup. Turn it on only if the
        original server has stopped, or {risk}.
      </Notice>
      {resume.error && <Notice tone="fail">{resume.error.message}</Notice>}
    </>
  );
}

export function ShownOnce({ what, secret }: { what: string; secret?: string }): ReactNode {
  if (!secret) return null;
  return (
    <Notice>
      Copy {what} now. It is not shown again.
      <code className="mt-1 block text-lg text-ink select-all">{secret}</code>
    </Notice>
  );
}
