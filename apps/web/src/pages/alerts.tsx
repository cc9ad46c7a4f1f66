import type { AlertListing } from '@castbook/contracts';
import { CheckCheck, OctagonAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useMay, useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Link } from '@/ui/link';
import { Screen } from '@/ui/screen';
import { Empty, Loaded, Notice } from '@/ui/states';

const TOLD_TO_STAFF =
  'You are told here when a nonconformance or an inspector needs you, and when a cure with live sensors is heading for a limit, breaks one or falls silent.';
const TOLD_TO_INSPECTORS =
  'You are told here when your concurrence is asked for, and when a comment is answered.';

function AlertRow({ alert, onOpen }: { alert: AlertListing; onOpen: () => void }): ReactNode {
  const show = useShow();
  return (
    <li>
      <Link href={alert.href} onClick={onOpen} className="flex min-h-12 items-start gap-3 py-3">
        {alert.isUrgent ? (
          <OctagonAlert role="img" aria-label="Urgent" className="size-6 shrink-0 text-fail" />
        ) : (
          <TriangleAlert aria-hidden className="size-6 shrink-0 text-incomplete" />
        )}
        <span className="min-w-0 flex-1">
          <span className="block link">{alert.title}</span>
          <span className="block">{show.phrase(alert.detail)}</span>
          <span className="block text-sm text-muted">{show.instant(alert.raisedAt)}</span>
        </span>
        {alert.isNew && <Badge tone="accent">New</Badge>}
      </Link>
    </li>
  );
}

export default function AlertsPage(): ReactNode {
  const query = useApi('/alerts');
  const isInspector = useMay('inspect');
  const markSeen = useAction((ids: string[]) => send('POST', '/alerts/seen', { ids }));
  const newIds = (query.data ?? []).filter(({ isNew }) => isNew).map(({ id }) => id);
  const markAll = (
    <Button icon={CheckCheck} onClick={() => markSeen.mutate(newIds)}>
      I have seen them all
    </Button>
  );

  return (
    <Screen title="Alerts" actions={newIds.length > 0 && markAll}>
      {markSeen.error && <Notice tone="fail">{markSeen.error.message}</Notice>}
      <Loaded query={query}>
        {(alerts) =>
          alerts.length === 0 ? (
            <Empty title="No alerts">{isInspector ? TOLD_TO_INSPECTORS : TOLD_TO_STAFF}</Empty>
          ) : (
            <Card>
              <ul className="divide-y">
                {alerts.map((alert) => (
                  <AlertRow
                    key={alert.id}
                    alert={alert}
                    onOpen={() => markSeen.mutate([alert.id])}
                  />
                ))}
              </ul>
            </Card>
          )
        }
      </Loaded>
    </Screen>
  );
}
