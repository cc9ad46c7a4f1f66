import { MissingButtons } from '@/components/missing-buttons';
import { useActor } from '@/data/hooks/session';
import { useLiveChanges } from '@/data/hooks/use-live-changes';
import { AlertBell } from '@/features/alerts/alert-bell';
import { AccountButton } from '@/features/people/account-button';
import { SampleBanner } from '@/features/people/sample-banner';
import { ScanButton } from '@/features/scanning/scan-button';
import { OutboxStatus } from '@/features/sync/outbox-status';
import { Button } from '@/ui/button';
import { HelpLink } from '@/ui/help-link';
import { SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigation } from './navigation';
import { switchTheme } from './theme';

export function Frame({ children }: { children: ReactNode }): ReactNode {
  const { plant } = useActor();
  useLiveChanges();
  return (
    <div className="pb-20 lg:pb-0 lg:pl-56 print:p-0">
      <Navigation />
      <header className="flex flex-wrap items-center gap-x-1 border-b bg-card px-3 py-1 sm:px-5 print:hidden">
        <p className="min-w-0 flex-1 truncate font-semibold max-sm:sr-only">{plant.name}</p>
        <OutboxStatus />
        <ScanButton />
        <AlertBell />
        <Button
          variant="quiet"
          icon={SunMoon}
          aria-label="Day or night theme"
          onClick={switchTheme}
        />
        <HelpLink />
        <AccountButton />
      </header>
      <SampleBanner />
      <main className="mx-auto max-w-7xl p-3 sm:p-5">
        {children}
        <MissingButtons />
      </main>
    </div>
  );
}
