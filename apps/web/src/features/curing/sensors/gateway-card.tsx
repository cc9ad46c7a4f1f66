import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { RemoveButton } from '@/features/alerts/setting-buttons';
import { useAction } from '@/lib/use-action';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Loaded, Notice } from '@/ui/states';
import {
  type GatewayMapping,
  gatewayMappingSchema,
  type GatewayStatus,
  readGatewayMessage,
  type SentReading,
} from '@castbook/contracts';
import { inUnit } from '@castbook/engine';
import type { ReactNode } from 'react';
import { usePolled } from './use-polled';

const PATH = '/sensor-gateway';
const ONLY_FOR_JSON = ['deviceField', 'timeField'];

type Heard = NonNullable<GatewayStatus['last']>;

function tried(mapping: GatewayMapping, { message, topic }: Heard): SentReading[] | Error {
  try {
    return readGatewayMessage(JSON.parse(message), mapping, topic);
  } catch (error) {
    return error as Error;
  }
}

function Trial({ mapping, last }: { mapping: GatewayMapping; last: Heard }): ReactNode {
  const show = useShow();
  const readings = tried(mapping, last);
  if (readings instanceof Error) {
    const field = 'field' in readings ? ` (${String(readings.field).split('.').at(-1)})` : '';
    return (
      <Notice tone="fail">
        The latest message is refused{field}: {readings.message}
      </Notice>
    );
  }
  if (readings.length === 0) {
    return (
      <Notice tone="incomplete">The latest message has none of the probes&apos; fields.</Notice>
    );
  }
  return readings.map(({ sensor, at, temperature }, index) => (
    <Notice key={index}>
      Sensor “{sensor}” reads {show.value(inUnit(temperature.value, 'F'))},{' '}
      {at ? show.instant(at) : 'with no time of its own'}.
    </Notice>
  ));
}

function LatestMessage({ last }: GatewayStatus): ReactNode {
  const show = useShow();
  if (!last) return <p className="text-muted">No gateway message has arrived yet.</p>;
  return (
    <div>
      <p className="text-sm text-muted">The latest message, {show.instant(last.heardAt)}</p>
      <pre tabIndex={0} className="max-h-64 overflow-auto rounded-lg border p-3 text-sm">
        {JSON.stringify(JSON.parse(last.message), null, 2)}
      </pre>
    </div>
  );
}

function MappingForm({
  mapping,
  last,
  onSaved,
}: GatewayStatus & { onSaved: () => void }): ReactNode {
  const save = useAction((data: Values) => send('PUT', PATH, data));
  const form = useForm({
    schema: gatewayMappingSchema,
    initial: mapping ?? { probes: [{}] },
    onSubmit: (data) => save.mutateAsync(data).then(onSaved),
  });
  const typed = gatewayMappingSchema.safeParse(form.data).data;
  return (
    <FormFrame form={form}>
      <LatestMessage last={last} />
      <Fields form={form} omit={form.data.gateway === 'json' ? [] : ONLY_FOR_JSON} />
      {typed && last && <Trial mapping={typed} last={last} />}
    </FormFrame>
  );
}

export function GatewayCard(): ReactNode {
  const query = usePolled(PATH);
  return (
    <Loaded query={query}>
      {({ mapping, last }) => (
        <Card
          title="Gateway messages"
          actions={
            <>
              {mapping && (
                <RemoveButton
                  path={PATH}
                  what="the gateway's set-up"
                  consequence="Its messages will no longer be read."
                />
              )}
              <DialogButton label={mapping ? 'Change' : 'Set up'} title="Gateway messages">
                {(close) => <MappingForm {...{ mapping, last }} onSaved={close} />}
              </DialogButton>
            </>
          }
        >
          <p>
            Castbook can read the messages of ChirpStack, The Things Stack or any gateway that sends
            JSON. They come through the broker, or to <code>/api/v1/gateway-messages</code> with a
            token.
          </p>
          {mapping && last && <Trial mapping={mapping} last={last} />}
          {!mapping && last && (
            <Notice tone="incomplete">
              Messages are arriving, and are not read until you set this up.
            </Notice>
          )}
        </Card>
      )}
    </Loaded>
  );
}
