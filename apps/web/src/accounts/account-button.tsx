import { ROLE_NAMES } from '@castbook/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { CircleUser, LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '@/data/api';
import { useActor } from '@/data/session';
import { lockTablet } from '@/offline/pin/choose-person';
import { ShareTablet } from '@/offline/pin/share-tablet';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { AccountLinks } from './account-links';

export function AccountButton(): ReactNode {
  const { name, role, plant } = useActor();
  const queries = useQueryClient();
  const signOut = async (): Promise<void> => {
    await send('DELETE', '/session').then(
      () => queries.resetQueries(),
      () => lockTablet(queries),
    );
  };
  return (
    <DialogButton variant="quiet" icon={CircleUser} label={name}>
      {(close) => (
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
      )}
    </DialogButton>
  );
}
