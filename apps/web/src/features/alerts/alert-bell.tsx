import { Bell, BellRing } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '@/data/hooks/use-api';
import { ButtonLink } from '@/ui/button';

export function AlertBell(): ReactNode {
  const alerts = useApi('/alerts').data ?? [];
  const count = alerts.filter((alert) => alert.isNew).length;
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
