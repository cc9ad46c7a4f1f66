import type { PasswordLink } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { Notice } from '@/ui/states';
import { QrCode } from '../qr-code';
import { ShownOnce } from '../shown-once';

export function LinkToHandOver({ name, link }: { name: string; link: PasswordLink }): ReactNode {
  const show = useShow();
  const [address] = useApi('/tablet-access').data?.addresses ?? [];
  // On the server's own screen, the address bar names nothing that another device can reach.
  const isOnServer = ['localhost', '127.0.0.1'].includes(location.hostname);
  const url = (isOnServer && address ? address.appUrl : location.origin) + link.path;
  return (
    <>
      <p>
        Give this link to <strong>{name}</strong> and nobody else. With it they choose their own
        password. It works once, until {show.instant(link.expiresAt)}, and is not shown again.
      </p>
      <ShownOnce label="One-time link" text={url} />
      {isOnServer && !address ? (
        <Notice>
          It opens only on this computer. To let other devices in, see Plant → Tablets.
        </Notice>
      ) : (
        <div className="self-center">
          <QrCode text={url} label="The link, as a QR code" />
        </div>
      )}
    </>
  );
}
