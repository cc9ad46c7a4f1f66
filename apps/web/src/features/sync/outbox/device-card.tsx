import { text } from '@castbook/contracts';
import type { Verdict } from '@castbook/engine';
import { useQuery } from '@tanstack/react-query';
import { Pencil, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { VerdictIcon } from '@/components/judgements/verdict';
import { clockError } from '@/components/offline/words';
import { useActor, useShow } from '@/data/hooks/session';
import { isInstalled } from '@/data/offline/app-update';
import { clockErrorMs } from '@/data/offline/clock';
import { askToKeepStorage, deviceName, nameDevice } from '@/data/offline/device';
import { missingDrawings } from '@/data/offline/drawings';
import { heldPours } from '@/data/offline/held-files';
import { isNear } from '@/data/offline/settle-time';
import { isStockingUp, lastStock, stockUp } from '@/data/offline/stock-up';
import { useWatched } from '@/lib/watched';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { PLAIN_HTTP } from '../warnings';

const nameSchema = z.object({
  name: text('Name', { max: 40, help: 'Each record says which device made it.' }),
});

function NameForm({ name, onNamed }: { name: string; onNamed: (name: string) => void }): ReactNode {
  const form = useForm({
    schema: nameSchema,
    initial: { name },
    onSubmit: async (data) => onNamed(String(data.name).trim()),
  });
  return <FormFrame form={form} />;
}

function Check({
  isGood,
  action,
  children,
}: {
  isGood: boolean;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const verdict: Verdict = isGood ? 'pass' : 'incomplete';
  return (
    <li className="flex min-h-14 items-center gap-3 py-1">
      <VerdictIcon verdict={verdict} />
      <span className="flex-1">{children}</span>
      {action}
    </li>
  );
}

function OpenWork(): ReactNode {
  const actor = useActor();
  const show = useShow();
  const isBusy = useWatched(isStockingUp);
  const stock = lastStock(actor);
  const { data: pours } = useQuery({
    queryKey: ['outbox', 'held', isBusy, stock],
    queryFn: () => heldPours(actor),
  });
  const refresh = (
    <Button
      variant="quiet"
      icon={RefreshCw}
      aria-label="Fetch the open work now"
      disabled={isBusy}
      onClick={() => void stockUp(actor)}
    />
  );
  return (
    <Check isGood={stock !== undefined} action={refresh}>
      {stock
        ? `The open work is on the device, as of ${show.instant(stock.at)}.`
        : 'The open work is not on the device yet.'}
      {pours && ` Pours held: ${pours.length}.`}
    </Check>
  );
}

function Drawings(): ReactNode {
  const missing = useWatched(missingDrawings);
  if (missing === undefined) return null;
  return (
    <Check isGood={missing === 0}>
      {missing === 0
        ? 'Every shop drawing of those pours is on the device.'
        : `Shop drawings that are not on the device yet: ${missing}.`}
    </Check>
  );
}

export function DeviceCard(): ReactNode {
  const [name, setName] = useState(deviceName);
  const hasApp = useWatched(isInstalled);
  const aheadMs = useWatched(clockErrorMs);
  const { data: isKept } = useQuery({ queryKey: ['storage kept'], queryFn: askToKeepStorage });
  const noApp = window.isSecureContext
    ? 'The app is not on the device yet, and will not open without the server.'
    : PLAIN_HTTP;

  const rename = (
    <DialogButton variant="quiet" icon={Pencil} label="Rename" title="Name this device">
      {(close) => (
        <NameForm
          name={name}
          onNamed={(next) => {
            nameDevice(next);
            setName(next);
            close();
          }}
        />
      )}
    </DialogButton>
  );
  return (
    <Card title={`On ${name}`} actions={rename} className="gap-1!">
      <ul className="divide-y">
        <Check isGood={hasApp}>{hasApp ? 'The app opens without the server.' : noApp}</Check>
        <OpenWork />
        <Drawings />
        <Check isGood={isKept === true}>
          {isKept
            ? 'The browser will not clear what is stored.'
            : 'The browser may clear what is stored if the device fills up. Add Castbook to the home screen.'}
        </Check>
        <Check isGood={isNear(aheadMs, 0)}>
          {isNear(aheadMs, 0)
            ? 'No error has been seen in the device’s clock.'
            : `The clock is ${clockError(aheadMs)}, and is corrected for.`}
        </Check>
      </ul>
    </Card>
  );
}
