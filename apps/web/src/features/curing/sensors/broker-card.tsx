import { get } from '@/data/api/client';
import { PausedNotice, RemoveButton, SettingButton } from '@/features/alerts/setting-buttons';
import { Card } from '@/ui/card';
import { Loaded, Notice } from '@/ui/states';
import { brokerSchema } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';

const PATH = '/sensor-broker';
const STATUS_EVERY_MS = 3000;

export function BrokerCard(): ReactNode {
  const query = useQuery({
    queryKey: ['api', PATH],
    queryFn: () => get(PATH),
    refetchInterval: STATUS_EVERY_MS,
  });
  return (
    <Loaded query={query}>
      {({ settings, isConnected, isPaused, trouble }) => (
        <Card
          title="Sensors over MQTT"
          actions={
            <>
              {settings && (
                <RemoveButton
                  path={PATH}
                  what="the broker"
                  consequence="Its readings will no longer arrive."
                />
              )}
              <SettingButton
                label={settings ? 'Change' : 'Set up'}
                title="MQTT broker"
                path={PATH}
                schema={brokerSchema}
                initial={settings ?? { topic: 'castbook' }}
              />
            </>
          }
        >
          {isPaused && <PausedNotice path={PATH} risk="each will get only some of the readings" />}
          {settings ? (
            <Notice tone={isConnected ? 'pass' : 'incomplete'}>
              {isConnected ? 'Connected' : 'Not connected'} to {settings.url}. Each sensor publishes
              to “{settings.topic}/” and its name.
            </Notice>
          ) : (
            <p>No broker is set.</p>
          )}
          {trouble && <Notice tone="incomplete">{trouble}</Notice>}
        </Card>
      )}
    </Loaded>
  );
}
