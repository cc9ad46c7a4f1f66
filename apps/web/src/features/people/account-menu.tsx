import { ROLE_NAMES } from '@castbook/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { lockTablet } from '@/features/sync/pin/choose-person';
import { ShareTablet } from '@/features/sync/pin/share-tablet';
import { Button } from '@/ui/button';
import { AccountLinks } from './account-links';

export function AccountMenu({ close }: { close: () => void }): ReactNode {
  const { role, plant } = useActor();
  const queries = useQueryClient();
  const signOut = async (): Promise<void> => {
    await send('DELETE', '/session').then(
      () => queries.resetQueries(),
      () => lockTablet(queries),
    );
  };
  return (
    <>
      <p>
        {ROLE_NAMES[role]} at {plant.name}
      </p>
      <ShareTablet />
      <AccountLinks close={close} />
      <Button icon={LogOut} onClick={signOut}>
        Sign out
      </Button>
    </>
  );
}
