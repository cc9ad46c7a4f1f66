import { QrCode } from '@/features/people/qr-code';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import type { TabletAccess } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { DEVICE_STEPS } from './steps';

function ScanCard({
  title,
  url,
  children,
}: {
  title: string;
  url: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Card title={title}>
      <div className="flex flex-wrap items-start gap-5">
        <QrCode text={url} label={`QR code of ${url}`} />
        <div className="flex min-w-64 flex-1 flex-col gap-4">
          <p>
            Scan this with the tablet’s camera, or type <code className="font-semibold">{url}</code>
          </p>
          {children}
        </div>
      </div>
    </Card>
  );
}

function Trust({
  url,
  authority,
}: {
  url: string;
  authority: NonNullable<TabletAccess['authority']>;
}): ReactNode {
  return (
    <ScanCard title="First, trust this server" url={url}>
      {Object.entries(DEVICE_STEPS).map(([device, { trust }]) => (
        <section key={device}>
          <h3 className="eyebrow">{device}</h3>
          <ol className="list-decimal pl-5">
            {trust.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        </section>
      ))}
      <section>
        <h3 className="eyebrow">SHA-256 fingerprint of {authority.name}</h3>
        <p className="max-w-[48ch] font-mono">{authority.fingerprint.replaceAll(':', ' ')}</p>
      </section>
      <p className="text-sm text-muted">
        The certificate is good only for this server’s names and addresses. It cannot vouch for any
        other site.
      </p>
    </ScanCard>
  );
}

function NoHttps(): ReactNode {
  return (
    <Card title="Let tablets in">
      <Notice tone="incomplete">
        This server has no HTTPS. Without it, a tablet cannot install the app, work offline or scan
        labels.
      </Notice>
      <p>
        Give the server a fixed address on the plant’s network. Then stop Castbook, start it again
        with <code>--lan</code> added to the command that you use now, and come back here. For
        example:
      </p>
      <code className="rounded-lg bg-sunken p-3">castbook serve --data YOUR-DATA-FOLDER --lan</code>
      <p className="text-muted">
        If you start it with <code>npm start</code>, type <code>npm start -- --lan</code>. The
        plant’s own certificate or proxy works too.
      </p>
    </Card>
  );
}

export function GettingOn({ addresses, authority }: TabletAccess): ReactNode {
  const [chosen, setChosen] = useState(location.origin);
  const throughProxy = location.protocol === 'https:' ? { appUrl: location.origin } : undefined;
  const address: TabletAccess['addresses'][number] | undefined =
    addresses.find(({ appUrl }) => appUrl === chosen) ?? addresses[0] ?? throughProxy;
  if (!address) return <NoHttps />;

  return (
    <>
      {addresses.length > 1 && (
        <label className="flex max-w-md flex-col gap-1 font-medium">
          The server’s address on the tablets’ Wi-Fi
          <select
            className="control"
            value={address.appUrl}
            onChange={(event) => setChosen(event.target.value)}
          >
            {addresses.map(({ appUrl }) => (
              <option key={appUrl} value={appUrl}>
                {new URL(appUrl).hostname}
              </option>
            ))}
          </select>
        </label>
      )}
      {authority && address.certificateUrl && (
        <Trust url={address.certificateUrl} authority={authority} />
      )}
      <ScanCard title={authority ? 'Then install the app' : 'Install the app'} url={address.appUrl}>
        {Object.entries(DEVICE_STEPS).map(([device, { install }]) => (
          <section key={device}>
            <h3 className="eyebrow">{device}</h3>
            <p>{install}</p>
          </section>
        ))}
        <p>Open it from the home screen and sign in, within reach of the Wi-Fi.</p>
        {authority && (
          <p className="text-sm text-muted">
            If the browser warns that the connection is not private, the certificate is not trusted
            yet. Going past the warning leaves the tablet unable to work offline.
          </p>
        )}
      </ScanCard>
    </>
  );
}
