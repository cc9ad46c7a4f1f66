import type { AlertListing } from '@castbook/contracts';
import { Bell, BellRing } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '@/data/session';
import { useApi } from '@/data/use-api';
import { ButtonLink } from '@/ui/button';

export function AlertBell(): ReactNode {
  const getsAlerts = useMay('read-plant');
  const alerts = useApi<AlertListing[]>(getsAlerts ? '/alerts' : undefined).data ?? [];
  const count = alerts.filter((alert) => alert.isNew).length;
  if (!getsAlerts) return null;
  if (count === 0)
    return <ButtonLink href="/alerts/" variant="quiet" icon={Bell} aria-label="Alerts" />;
  return (
    <ButtonLink
      href="/alerts/"
      variant="danger"
      icon={BellRing}
      aria-label={`Alerts: ${count} new`}
    >
      {count}
    </ButtonLink>
  );
}
