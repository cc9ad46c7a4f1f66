import { PausedNotice, RemoveButton, SettingButton } from '@/features/alerts/setting-buttons';
import { Card } from '@/ui/card';
import { Loaded, Notice } from '@/ui/states';
import { brokerSchema } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { UntimedNotices } from './untimed-notices';
import { usePolled } from './use-polled';

const PATH = '/sensor-broker';

export function BrokerCard(): ReactNode {
  const query = usePolled(PATH);
  return (
    <Loaded query={query}>
      {({ settings, isConnected, isPaused, trouble, untimed }) => (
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
          {!settings && <p>No broker is set.</p>}
          {settings && isPaused && <p>The broker is {settings.url}.</p>}
          {settings && !isPaused && (
            <Notice tone={isConnected ? 'pass' : 'incomplete'}>
              {isConnected ? 'Connected' : 'Not connected'} to {settings.url}. Each sensor publishes
              to “{settings.topic}/” and its name.
            </Notice>
          )}
          {trouble && <Notice tone="incomplete">{trouble}</Notice>}
          {untimed && <UntimedNotices untimed={untimed} />}
        </Card>
      )}
    </Loaded>
  );
}
