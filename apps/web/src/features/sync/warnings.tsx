import { MINUTE_MS } from '@castbook/engine';
import { type ReactNode, useState } from 'react';
import { clockError, entries } from '@/components/offline/words';
import { useOutbox } from '@/data/hooks/use-outbox';
import { applyUpdate, waitingUpdate } from '@/data/offline/app-update';
import { clockErrorMs } from '@/data/offline/clock';
import { usePathname } from '@/lib/address';
import { readLocal, writeLocal } from '@/lib/local';
import { useWatched } from '@/lib/watched';
import { Button, ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';

const WORTH_SAYING_MS = 5 * MINUTE_MS;
const HTTP_NOTED = 'castbook plain http noted';

export const PLAIN_HTTP =
  'This address is plain HTTP. Entries still wait on the device when the Wi-Fi drops, but the app cannot be installed, reloaded or moved to another page without the server, and the camera cannot scan.';

function News(): ReactNode {
  const news = useOutbox().data?.news ?? [];
  const isOnOutbox = usePathname() === '/outbox/';
  const refused = news.filter(({ state }) => state === 'refused').length;
  const changed = news.length - refused;
  if (news.length === 0 || isOnOutbox) return null;
  return (
    <Notice tone="fail" action={<ButtonLink href="/outbox/">See why</ButtonLink>}>
      {refused > 0 && `The server refused ${entries(refused)}. `}
      {changed > 0 && `The server saw ${entries(changed)} differently from this device.`}
    </Notice>
  );
}

function PlainHttp(): ReactNode {
  const [isNoted, setNoted] = useState(() => window.isSecureContext || readLocal(HTTP_NOTED));
  if (isNoted) return null;
  const note = (): void => {
    writeLocal(HTTP_NOTED, true);
    setNoted(true);
  };
  return (
    <Notice tone="incomplete" action={<Button onClick={note}>Understood</Button>}>
      {PLAIN_HTTP}
    </Notice>
  );
}

export function Warnings(): ReactNode {
  const aheadMs = useWatched(clockErrorMs);
  const update = useWatched(waitingUpdate);
  return (
    <div className="order-last flex basis-full flex-col gap-1 py-1 empty:hidden">
      <News />
      {Math.abs(aheadMs) > WORTH_SAYING_MS && (
        <Notice tone="incomplete">
          This device’s clock is {clockError(aheadMs)}. Castbook corrects the times of your entries.
        </Notice>
      )}
      <PlainHttp />
      {update && (
        <Notice action={<Button onClick={() => applyUpdate(update)}>Update</Button>}>
          A new version is ready. Waiting entries and half-filled forms are kept.
        </Notice>
      )}
    </div>
  );
}
