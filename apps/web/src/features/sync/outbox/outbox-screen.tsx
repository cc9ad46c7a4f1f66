import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useActor } from '@/data/hooks/session';
import { useOutbox } from '@/data/hooks/use-outbox';
import { worksOffline } from '@/data/offline/held-files';
import { DAYS_KEPT, entriesIn, lastRecordedIn } from '@/data/offline/outbox';
import type { Queued } from '@/data/offline/storage';
import { Card } from '@/ui/card';
import { Screen } from '@/ui/screen';
import { Empty, Loaded } from '@/ui/states';
import { DeviceCard } from './device-card';
import { EntryHeading } from './entry-row';
import { KeysCard } from './keys-card';
import { NewsCard } from './news-card';
import { WaitingCard } from './waiting-card';

const SENT_SHOWN = 10;

function Earlier(): ReactNode {
  const plantId = useActor().plant.id;
  const { data } = useQuery({
    queryKey: ['outbox', 'earlier'],
    queryFn: async () => ({
      sent: await lastRecordedIn(plantId, SENT_SHOWN),
      setAside: (await entriesIn('set-aside')).filter((each) => each.plantId === plantId),
    }),
  });
  if (!data) return null;
  return (
    <>
      {data.sent.length > 0 && (
        <Card title="Last sent" className="gap-1!">
          <p className="text-muted">
            The device keeps each for {DAYS_KEPT} days, and sends it again if a restored server
            lacks it.
          </p>
          <ul className="divide-y">
            {data.sent.map((queued) => (
              <li key={queued.id}>
                <EntryHeading queued={queued} />
              </li>
            ))}
          </ul>
        </Card>
      )}
      <NewsCard title="Set aside" entries={data.setAside} />
    </>
  );
}

function Outbox(): ReactNode {
  const { plant } = useActor();
  const isHere = ({ plantId }: Queued): boolean => plantId === plant.id;
  return (
    <>
      <Loaded query={useOutbox()}>
        {({ waiting, news }) => (
          <>
            <NewsCard title="Needs your attention" entries={news.filter(isHere)} />
            <WaitingCard
              waiting={waiting}
              hasRefused={news.some(({ state }) => state === 'refused')}
            />
          </>
        )}
      </Loaded>
      <DeviceCard />
      <Earlier />
      <KeysCard />
    </>
  );
}

export function OutboxScreen(): ReactNode {
  return (
    <Screen title="Outbox" about="What this device has saved, and whether the server has it.">
      {worksOffline(useActor()) ? (
        <Outbox />
      ) : (
        <Empty title="Your entries go straight to the server" />
      )}
    </Screen>
  );
}
