import { CircleUser } from 'lucide-react';
import type { ReactNode } from 'react';
import { useActor } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { onDemand } from '@/ui/on-demand';

const AccountMenu = onDemand(async () => (await import('./account-menu')).AccountMenu);

export function AccountButton(): ReactNode {
  return (
    <DialogButton
      variant="quiet"
      icon={CircleUser}
      label={useActor().name}
      className="max-sm:flex-1 max-sm:gap-1 max-sm:px-0 max-sm:text-left max-sm:text-sm max-sm:leading-tight max-sm:wrap-anywhere"
    >
      {(close) => <AccountMenu close={close} />}
    </DialogButton>
  );
}
