import { type OwnAccount, UNIT_SYSTEM_NAMES } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { useAction } from '@/lib/use-action';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { fullPasswordChangeSchema, newPasswordSchema } from '../password-forms';

export function UnitsCard({ account }: { account: OwnAccount }): ReactNode {
  const { plant } = useActor();
  const [chosen, setChosen] = useState(account.units ?? '');
  const choose = useAction((units: string) =>
    send('PUT', '/account/units', { units: units || undefined }),
  );
  const options = { '': `As the plant: ${UNIT_SYSTEM_NAMES[plant.units]}`, ...UNIT_SYSTEM_NAMES };
  const pick = (units: string): void => {
    setChosen(units);
    choose.mutate(units, { onError: () => setChosen(account.units ?? '') });
  };
  return (
    <Card title="Units">
      <div role="radiogroup" aria-label="Units">
        {Object.entries(options).map(([units, label]) => (
          <label key={units} className="flex min-h-12 items-center gap-3 font-medium">
            <input
              type="radio"
              name="units"
              className="size-7 shrink-0 accent-accent"
              checked={units === chosen}
              onChange={() => pick(units)}
            />
            {label}
          </label>
        ))}
      </div>
      {choose.error && <Notice tone="fail">{choose.error.message}</Notice>}
    </Card>
  );
}

export function PasswordCard({ account }: { account: OwnAccount }): ReactNode {
  const change = useAction((passwords: Values) => send('PUT', '/account/password', passwords));
  const form = useForm({
    schema: account.hasPassword ? fullPasswordChangeSchema : newPasswordSchema,
    onSubmit: change.mutateAsync,
  });
  return (
    <Card title="Password">
      <FormFrame form={form} submitLabel="Change password" />
      {change.isSuccess && (
        <Notice tone="pass">Changed. You are signed out of every other device.</Notice>
      )}
    </Card>
  );
}
