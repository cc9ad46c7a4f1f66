import { type SensorTokenListing, sensorTokenSchema } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { RemoveButton, SettingButton, ShownOnce } from '@/features/alerts/setting-buttons';
import { Card } from '@/ui/card';
import { Loaded } from '@/ui/states';

function TokenRow({ id, name, sensors, lastUsedAt }: SensorTokenListing): ReactNode {
  const show = useShow();
  return (
    <li className="flex flex-wrap items-center gap-2 py-1">
      <p className="flex-1 basis-40">
        <span className="block font-semibold">{name}</span>
        <span className="text-sm text-muted">
          {sensors.join(', ')} ·{' '}
          {lastUsedAt ? `Last used ${show.instant(lastUsedAt)}` : 'Not used yet'}
        </span>
      </p>
      <RemoveButton
        path={`/sensor-tokens/${id}`}
        label="Revoke"
        what={name}
        consequence="Readings sent with it are refused from now on. Those it has sent are kept."
      />
    </li>
  );
}

export function TokensCard(): ReactNode {
  const query = useApi('/sensor-tokens');
  const [issued, setIssued] = useState<Record<string, string>>();
  const isIssuedInUse = query.data?.some(({ id }) => id === issued?.id);
  return (
    <Card
      title="Sensors over HTTP"
      actions={
        <SettingButton
          label="Make a token"
          method="POST"
          path="/sensor-tokens"
          schema={sensorTokenSchema}
          initial={{ sensorIds: [''] }}
          onSaved={setIssued}
        />
      }
    >
      <p>
        A gateway posts readings to <code>/api/v1/sensor-readings</code> with a token that names its
        sensors. A technician then assigns each sensor on a pour’s Curing tab.
      </p>
      {isIssuedInUse && <ShownOnce what="the token" secret={issued?.token} />}
      <Loaded query={query}>
        {(tokens) => (
          <ul className="divide-y empty:hidden">
            {tokens.map((token) => (
              <TokenRow key={token.id} {...token} />
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
